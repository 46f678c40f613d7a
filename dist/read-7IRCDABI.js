import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-QNC4WRBF.js";import"./chunk-YXSHYWRJ.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-HBF2VTMW.js";import"./chunk-YB46HFDX.js";import"./chunk-7XVGWBH5.js";
import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";export{parseScan,readScan};
