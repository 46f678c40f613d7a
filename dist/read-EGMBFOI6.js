import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-ZJZ75HYR.js";import"./chunk-RRXDWM7R.js";import"./chunk-KHQNLM5E.js";import"./chunk-4OOTAMGF.js";import"./chunk-R4GIRQEG.js";import"./chunk-7XVGWBH5.js";
import"./chunk-BMFABFOM.js";import"./chunk-EODZYRHK.js";export{parseScan,readScan};
