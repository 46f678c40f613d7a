import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-DONJCOJB.js";import"./chunk-5ZMUTGEO.js";import"./chunk-MR2GGTUO.js";import"./chunk-NKTCXDC3.js";import"./chunk-UQIQ64ZJ.js";import"./chunk-PWFLNWYB.js";
import"./chunk-EHHD3TEG.js";import"./chunk-XJ6QBE75.js";import"./chunk-VXM6ER3L.js";import"./chunk-QR6SAUO3.js";import"./chunk-MTYS6RV2.js";import"./chunk-7VLDUFCA.js";
import"./chunk-BSYUGINH.js";import"./chunk-6SJQL3GQ.js";import"./chunk-KKGKU4GG.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";
import"./chunk-HXBDDRVL.js";import"./chunk-EG4ATTDJ.js";import"./chunk-UAPO6GSI.js";import"./chunk-IB7RX6GC.js";import"./chunk-WQRQDF27.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
