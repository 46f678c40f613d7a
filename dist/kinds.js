import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{KINDS,modelKind}from"./chunk-KQZTTFRP.js";import"./chunk-LEI7H5R7.js";import"./chunk-VMZKBVJB.js";import"./chunk-XJ6QBE75.js";import"./chunk-VXM6ER3L.js";import"./chunk-FYOGUGMZ.js";
import"./chunk-LC3JITOJ.js";import"./chunk-QR6SAUO3.js";import"./chunk-2JO2LSPA.js";import"./chunk-KQBXB4UB.js";import"./chunk-IFLRWVL4.js";import"./chunk-SBHYJM7T.js";
import"./chunk-GC22KEYW.js";import"./chunk-7VLDUFCA.js";import"./chunk-BSYUGINH.js";import"./chunk-6SJQL3GQ.js";import"./chunk-KKGKU4GG.js";import"./chunk-52E5FMBJ.js";
import"./chunk-HXBDDRVL.js";import"./chunk-EG4ATTDJ.js";import"./chunk-UAPO6GSI.js";import"./chunk-IB7RX6GC.js";import"./chunk-WQRQDF27.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{KINDS,modelKind};
