import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-MQL4D4P3.js";import"./chunk-BVJGRQQ2.js";import"./chunk-UWNIGMYL.js";import"./chunk-65TM6K2U.js";import"./chunk-DXBHD5H3.js";import"./chunk-IFLRWVL4.js";
import"./chunk-YMBXROBK.js";import"./chunk-4GXKXDVE.js";import"./chunk-UXBAJ56S.js";import"./chunk-WMG4LUVD.js";import"./chunk-HZ4P5H6P.js";import"./chunk-CTQHAGIG.js";
import"./chunk-MTYS6RV2.js";import"./chunk-4LLQEKBW.js";import"./chunk-7H3UJHFH.js";import"./chunk-A4HPIQEQ.js";import"./chunk-UD6LZYDQ.js";import"./chunk-M7DVOUOC.js";
import"./chunk-4VZ7H7MI.js";import"./chunk-UAPO6GSI.js";import"./chunk-QPRB7HKE.js";import"./chunk-T4EZIGVO.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";
import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{exp};
