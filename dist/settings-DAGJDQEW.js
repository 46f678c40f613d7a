import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-VM3ODDR3.js";import"./chunk-PCYCGHGU.js";import"./chunk-6ZVJ7VQH.js";import"./chunk-7YE3LQ7U.js";import"./chunk-KA2GAAQ6.js";import"./chunk-YWWMXNBA.js";
import"./chunk-47QF7RDL.js";import"./chunk-BHPONC5Z.js";import"./chunk-VXM6ER3L.js";import"./chunk-3XDFI3XK.js";import"./chunk-ZUIFDO56.js";import"./chunk-DIYJVXNJ.js";
import"./chunk-MLPBTG2W.js";import"./chunk-AQVHNFVA.js";import"./chunk-IIQ5GXOK.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";
import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
