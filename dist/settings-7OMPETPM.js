import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-LIPJATK4.js";import"./chunk-LZ54KJPN.js";import"./chunk-OORI4PO2.js";import"./chunk-SSERVRTG.js";import"./chunk-WHPZJG7P.js";import"./chunk-IQU6BPLY.js";
import"./chunk-CJ3AGUWP.js";import"./chunk-6RWFHZKQ.js";import"./chunk-ZUIFDO56.js";import"./chunk-PCDECZLD.js";import"./chunk-2INYL7QH.js";import"./chunk-WW3QJPN2.js";
import"./chunk-IIQ5GXOK.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";
import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
