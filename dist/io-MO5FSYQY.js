import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{colour,emit,emitJson,emitPieces,live,note,print,status,succeeds,warn}from"./chunk-POXOWXJN.js";import"./chunk-EJMSRZXD.js";import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";
import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{colour,emit,emitJson,emitPieces,live,note,print,status,succeeds,warn};
