import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{colour,emit,emitJson,emitPieces,live,note,print,status,succeeds,warn}from"./chunk-WGMONUEY.js";import"./chunk-WBRAKZ64.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{colour,emit,emitJson,emitPieces,live,note,print,status,succeeds,warn};
