import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{RIG}from"./chunk-JYTYFQHR.js";import"./chunk-F3NBPMBZ.js";import"./chunk-XRMJCLK2.js";import"./chunk-PLOTJBKG.js";import"./chunk-NVR5BYHZ.js";import"./chunk-Q7F2GCYC.js";
import"./chunk-Q52YMCIK.js";import"./chunk-TNK65KSD.js";import"./chunk-RDGYZD2L.js";import"./chunk-KIJVEIL5.js";import"./chunk-NPBO3LTL.js";import"./chunk-C6IDDIKC.js";
import"./chunk-2LLLSBA5.js";import"./chunk-SBPCMMTT.js";import"./chunk-I7BNKQ3G.js";import"./chunk-5TSMUGW4.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{RIG};
