import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-O2N56KA6.js";import"./chunk-FUGT6G3C.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-IWFPY7WR.js";import"./chunk-72IN4MIB.js";import"./chunk-7XVGWBH5.js";
import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";export{parseScan,readScan};
