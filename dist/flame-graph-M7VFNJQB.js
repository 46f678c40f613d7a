import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-3S27WER5.js";import"./chunk-Z5H4OCQX.js";import"./chunk-MX5JRFO6.js";import"./chunk-UXBAJ56S.js";import"./chunk-WMG4LUVD.js";import"./chunk-M7DVOUOC.js";
import"./chunk-QPRB7HKE.js";import"./chunk-T4EZIGVO.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{flameGraph};
