import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-56YMKKBY.js";import"./chunk-447Y3WAB.js";import"./chunk-UAPO6GSI.js";import"./chunk-SCPH7UCF.js";import"./chunk-TJAYNSZO.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{parseScan,readScan};
