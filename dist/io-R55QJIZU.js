import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{colour,emit,emitJson,emitPieces,live,note,print,status,succeeds,warn}from"./chunk-Y6K4NZAW.js";import"./chunk-5NCROQKU.js";import"./chunk-BKPXIJ6M.js";import"./chunk-7XVGWBH5.js";
import"./chunk-BMFABFOM.js";import"./chunk-EODZYRHK.js";export{colour,emit,emitJson,emitPieces,live,note,print,status,succeeds,warn};
