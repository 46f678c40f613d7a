import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-4D252VL4.js";import"./chunk-3NERWRYS.js";import"./chunk-3CTIK5V3.js";import"./chunk-RFK2DKAD.js";import"./chunk-SBPCMMTT.js";import"./chunk-6VBZTIQG.js";
import"./chunk-ACGPKJJ5.js";import"./chunk-6HJAWYMJ.js";import"./chunk-ZPCWBZDT.js";import"./chunk-EODZYRHK.js";export{parseScan,readScan};
