import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-JBLIPIIG.js";import"./chunk-NYC3U5HJ.js";import"./chunk-HAKA4LPE.js";import"./chunk-JN54R6KD.js";import"./chunk-WHPZJG7P.js";import"./chunk-GIRX6EEF.js";
import"./chunk-P7K4PGPV.js";import"./chunk-6RWFHZKQ.js";import"./chunk-ZUIFDO56.js";import"./chunk-J56V7YGP.js";import"./chunk-2INYL7QH.js";import"./chunk-WW3QJPN2.js";
import"./chunk-IIQ5GXOK.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";
import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
