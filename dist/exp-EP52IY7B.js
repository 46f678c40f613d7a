import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-UI3X5KP3.js";import"./chunk-HKJG3VQO.js";import"./chunk-2MEXDTZ2.js";import"./chunk-KDEX4I6H.js";import"./chunk-ACZZKCXT.js";import"./chunk-XRMJCLK2.js";
import"./chunk-PLOTJBKG.js";import"./chunk-NVR5BYHZ.js";import"./chunk-Q7F2GCYC.js";import"./chunk-CI67O7PO.js";import"./chunk-X46B3LJ3.js";import"./chunk-Q52YMCIK.js";
import"./chunk-3VY4NKGE.js";import"./chunk-Q7RLOFQJ.js";import"./chunk-ZUIFDO56.js";import"./chunk-RDGYZD2L.js";import"./chunk-KIJVEIL5.js";import"./chunk-NPBO3LTL.js";
import"./chunk-C6IDDIKC.js";import"./chunk-WGMONUEY.js";import"./chunk-WBRAKZ64.js";import"./chunk-HXBDDRVL.js";import"./chunk-67LTP2QT.js";import"./chunk-XCQ5AWHQ.js";
import"./chunk-6ZZYJLKK.js";import"./chunk-2LLLSBA5.js";import"./chunk-SBPCMMTT.js";import"./chunk-I7BNKQ3G.js";import"./chunk-5TSMUGW4.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{exp};
