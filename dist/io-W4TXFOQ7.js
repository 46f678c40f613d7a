import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{colour,emit,emitJson,live,note,print,status,warn}from"./chunk-ERQBBKS5.js";import"./chunk-EMGZJB5B.js";import"./chunk-DBKQEEFX.js";import"./chunk-7XVGWBH5.js";import"./chunk-U5NTJC3R.js";export{colour,emit,emitJson,live,note,print,status,warn};
