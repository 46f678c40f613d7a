import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{colour,emit,emitJson,emitPieces,live,note,print,status,succeeds,warn}from"./chunk-XSIC343E.js";import"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";
import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{colour,emit,emitJson,emitPieces,live,note,print,status,succeeds,warn};
