import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{KINDS,modelKind}from"./chunk-RRKR3DOJ.js";import"./chunk-CAOG54WU.js";import"./chunk-PGAPCD22.js";import"./chunk-D57GFDIM.js";import"./chunk-VIXUMHQX.js";import"./chunk-GB6ZYDNF.js";
import"./chunk-C6WAFC72.js";import"./chunk-ZTUTAXIB.js";import"./chunk-IFLRWVL4.js";import"./chunk-M32F3LPX.js";import"./chunk-MD6JP5SH.js";import"./chunk-2LY3K2YF.js";
import"./chunk-EKDNJOY4.js";import"./chunk-FZOHDCWU.js";import"./chunk-WW3QJPN2.js";import"./chunk-IIQ5GXOK.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";
import"./chunk-CSTIVXXK.js";import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{KINDS,modelKind};
