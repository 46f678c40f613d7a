import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-6KKBJTJO.js";import"./chunk-6Q6XSQ4Q.js";import"./chunk-FAJYR23Q.js";import"./chunk-7JF42WGD.js";import"./chunk-XZRKNECY.js";import"./chunk-PNGFG442.js";
import"./chunk-SD57LNCD.js";import"./chunk-JC2VX6BD.js";import"./chunk-OJODXLC3.js";import"./chunk-E6IAYBST.js";import"./chunk-XCH4KTX3.js";import"./chunk-GNP624RQ.js";
import"./chunk-26DHXUMV.js";import"./chunk-N4DUGFGS.js";import"./chunk-YEF2QZCS.js";import"./chunk-4DNHCS4V.js";import"./chunk-HXBDDRVL.js";import"./chunk-GCUEACK3.js";
import"./chunk-3CTIK5V3.js";import"./chunk-RFK2DKAD.js";import"./chunk-SBPCMMTT.js";import"./chunk-6VBZTIQG.js";import"./chunk-ACGPKJJ5.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-ZPCWBZDT.js";import"./chunk-EODZYRHK.js";export{readSettings};
