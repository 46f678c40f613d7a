import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{KINDS,modelKind}from"./chunk-LZYQB7R3.js";import"./chunk-HYRSMOZR.js";import"./chunk-LXNEUW4N.js";import"./chunk-P7K4PGPV.js";import"./chunk-YB3AIQJH.js";import"./chunk-6RWFHZKQ.js";
import"./chunk-AGDQ6SII.js";import"./chunk-WLZI75QS.js";import"./chunk-IFLRWVL4.js";import"./chunk-M32F3LPX.js";import"./chunk-MD6JP5SH.js";import"./chunk-J56V7YGP.js";
import"./chunk-EKDNJOY4.js";import"./chunk-2INYL7QH.js";import"./chunk-WW3QJPN2.js";import"./chunk-IIQ5GXOK.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";
import"./chunk-CSTIVXXK.js";import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{KINDS,modelKind};
