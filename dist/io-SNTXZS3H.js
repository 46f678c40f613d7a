import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{colour,emit,emitJson,live,note,print,status,warn}from"./chunk-7AXOP36J.js";import"./chunk-GMJGZUTY.js";import"./chunk-BKPXIJ6M.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";
import"./chunk-EODZYRHK.js";export{colour,emit,emitJson,live,note,print,status,warn};
