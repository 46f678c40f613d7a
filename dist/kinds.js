import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{KINDS,modelKind}from"./chunk-STUYBGFF.js";import"./chunk-7YHH6WIR.js";import"./chunk-SSO7UAKP.js";import"./chunk-BHPONC5Z.js";import"./chunk-VXM6ER3L.js";import"./chunk-OIUTEIBI.js";
import"./chunk-3XDFI3XK.js";import"./chunk-V62O5774.js";import"./chunk-YMPOMOK3.js";import"./chunk-IFLRWVL4.js";import"./chunk-I6E4TBVQ.js";import"./chunk-MD6JP5SH.js";
import"./chunk-DIYJVXNJ.js";import"./chunk-MLPBTG2W.js";import"./chunk-AQVHNFVA.js";import"./chunk-IIQ5GXOK.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";
import"./chunk-CSTIVXXK.js";import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{KINDS,modelKind};
