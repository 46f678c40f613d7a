import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-5BM6KNTV.js";import"./chunk-MDUYEPWJ.js";import"./chunk-VNH5CUKT.js";import"./chunk-W6XG4UK2.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{parseScan,readScan};
