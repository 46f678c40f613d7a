import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-APNDBF4Y.js";import"./chunk-KLLNJREX.js";import"./chunk-VNH5CUKT.js";import"./chunk-RMV3RKIE.js";import"./chunk-VXIXB232.js";import"./chunk-ML7TAUHW.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{parseScan,readScan};
