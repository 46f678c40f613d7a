import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-ITYF4TWJ.js";import"./chunk-5O4PK5VJ.js";import"./chunk-UN3ROKCH.js";import"./chunk-ZAWT4ZP5.js";import"./chunk-4PZP2PRQ.js";import"./chunk-7XVGWBH5.js";
import"./chunk-U5NTJC3R.js";export{parseScan,readScan};
