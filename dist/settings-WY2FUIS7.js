import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-GDSTV3G3.js";import"./chunk-XQQSKFGS.js";import"./chunk-3ZZBCD3W.js";import"./chunk-TY3RQVKR.js";import"./chunk-NQHQHRPP.js";import"./chunk-WIKTLYZ6.js";
import"./chunk-CJ3AGUWP.js";import"./chunk-ZR4OJPGZ.js";import"./chunk-ZUIFDO56.js";import"./chunk-PCDECZLD.js";import"./chunk-2INYL7QH.js";import"./chunk-WW3QJPN2.js";
import"./chunk-IIQ5GXOK.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";
import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
