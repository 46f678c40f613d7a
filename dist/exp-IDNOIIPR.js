import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-RB7J6QNE.js";import"./chunk-CBRCD3AN.js";import"./chunk-EVDU42GM.js";import"./chunk-T3LLAYI4.js";import"./chunk-ACZZKCXT.js";import"./chunk-HXWP6RDJ.js";
import"./chunk-PLOTJBKG.js";import"./chunk-TMJB3YOK.js";import"./chunk-FN24LROS.js";import"./chunk-2GAWR4B5.js";import"./chunk-73QWYJKP.js";import"./chunk-Q52YMCIK.js";
import"./chunk-PNGFG442.js";import"./chunk-SD57LNCD.js";import"./chunk-JC2VX6BD.js";import"./chunk-XCH4KTX3.js";import"./chunk-GNP624RQ.js";import"./chunk-26DHXUMV.js";
import"./chunk-N4DUGFGS.js";import"./chunk-YEF2QZCS.js";import"./chunk-4DNHCS4V.js";import"./chunk-HXBDDRVL.js";import"./chunk-GCUEACK3.js";import"./chunk-4D252VL4.js";
import"./chunk-3NERWRYS.js";import"./chunk-3CTIK5V3.js";import"./chunk-RFK2DKAD.js";import"./chunk-SBPCMMTT.js";import"./chunk-6VBZTIQG.js";import"./chunk-ACGPKJJ5.js";
import"./chunk-6HJAWYMJ.js";import"./chunk-ZPCWBZDT.js";import"./chunk-EODZYRHK.js";export{exp};
