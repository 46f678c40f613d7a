import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-ENJ5SAG3.js";import"./chunk-W4G42YTH.js";import"./chunk-KEBJZJ6G.js";import"./chunk-CFL3MKBY.js";import"./chunk-52VVCQYD.js";import"./chunk-Q2OV2DA6.js";
import"./chunk-D57GFDIM.js";import"./chunk-GB6ZYDNF.js";import"./chunk-ZUIFDO56.js";import"./chunk-2LY3K2YF.js";import"./chunk-FZOHDCWU.js";import"./chunk-WW3QJPN2.js";
import"./chunk-IIQ5GXOK.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";
import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
