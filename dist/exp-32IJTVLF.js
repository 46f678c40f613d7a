import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-P6YEYHCV.js";import"./chunk-KETUB2RJ.js";import"./chunk-UQIQ64ZJ.js";import"./chunk-M5BHB3G4.js";import"./chunk-FYOGUGMZ.js";import"./chunk-LC3JITOJ.js";
import"./chunk-QR6SAUO3.js";import"./chunk-AVIONOEZ.js";import"./chunk-MTYS6RV2.js";import"./chunk-2JO2LSPA.js";import"./chunk-KQBXB4UB.js";import"./chunk-IFLRWVL4.js";
import"./chunk-SBHYJM7T.js";import"./chunk-GC22KEYW.js";import"./chunk-7VLDUFCA.js";import"./chunk-BSYUGINH.js";import"./chunk-6SJQL3GQ.js";import"./chunk-KKGKU4GG.js";
import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-EG4ATTDJ.js";import"./chunk-UAPO6GSI.js";
import"./chunk-IB7RX6GC.js";import"./chunk-WQRQDF27.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{exp};
