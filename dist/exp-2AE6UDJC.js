import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-BDZIMQWS.js";import"./chunk-WZCXKVHP.js";import"./chunk-KA2GAAQ6.js";import"./chunk-AVZ6X6HB.js";import"./chunk-OIUTEIBI.js";import"./chunk-3XDFI3XK.js";
import"./chunk-6FPB6ERO.js";import"./chunk-ZUIFDO56.js";import"./chunk-V62O5774.js";import"./chunk-YMPOMOK3.js";import"./chunk-IFLRWVL4.js";import"./chunk-I6E4TBVQ.js";
import"./chunk-MD6JP5SH.js";import"./chunk-DIYJVXNJ.js";import"./chunk-MLPBTG2W.js";import"./chunk-AQVHNFVA.js";import"./chunk-IIQ5GXOK.js";import"./chunk-GARNSK23.js";
import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";
import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{exp};
