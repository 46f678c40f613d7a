import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-J6MOPKBK.js";import"./chunk-UUJGI63M.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-PSZJSOZM.js";import"./chunk-BB3WSJ2S.js";import"./chunk-7XVGWBH5.js";
import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";export{parseScan,readScan};
