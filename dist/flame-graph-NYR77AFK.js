import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-QTBEHZHC.js";import"./chunk-75VCI4ST.js";import"./chunk-3CU2JM73.js";import"./chunk-Y7RMTCDM.js";import"./chunk-WQXVB5TZ.js";import"./chunk-HXBDDRVL.js";
import"./chunk-W6XG4UK2.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{flameGraph};
