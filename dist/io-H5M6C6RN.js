import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{colour,emit,emitJson,emitPieces,live,note,print,status,warn}from"./chunk-CKWBHX4X.js";import"./chunk-CFMG35XB.js";import"./chunk-BKPXIJ6M.js";import"./chunk-7XVGWBH5.js";
import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";export{colour,emit,emitJson,emitPieces,live,note,print,status,warn};
