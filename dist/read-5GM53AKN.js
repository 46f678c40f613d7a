import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-HZ4P5H6P.js";import"./chunk-4VZ7H7MI.js";import"./chunk-UAPO6GSI.js";import"./chunk-QPRB7HKE.js";import"./chunk-T4EZIGVO.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{parseScan,readScan};
