import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-ZOMOEYUJ.js";import"./chunk-4EGNXI25.js";import"./chunk-BITB7JRM.js";import"./chunk-IOKU673E.js";import"./chunk-OGRAM2CP.js";import"./chunk-6BLWO365.js";
import"./chunk-4FBHVUOU.js";import"./chunk-KYRAR5QE.js";import"./chunk-VXM6ER3L.js";import"./chunk-I56X7QS7.js";import"./chunk-MTYS6RV2.js";import"./chunk-7VLDUFCA.js";
import"./chunk-NQUNQ7GB.js";import"./chunk-6SJQL3GQ.js";import"./chunk-FOM7USVN.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";
import"./chunk-HXBDDRVL.js";import"./chunk-EG4ATTDJ.js";import"./chunk-UAPO6GSI.js";import"./chunk-IB7RX6GC.js";import"./chunk-WQRQDF27.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
