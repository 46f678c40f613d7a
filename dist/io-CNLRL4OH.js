import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{colour,emit,emitJson,live,note,print,status,warn}from"./chunk-VRB5B2MB.js";import"./chunk-X2ZMEQYE.js";import"./chunk-U5NTJC3R.js";export{colour,emit,emitJson,live,note,print,status,warn};
