import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-2TVW6MNK.js";import"./chunk-FJKIMEDG.js";import"./chunk-KHQNLM5E.js";import"./chunk-NTEBD72Q.js";import"./chunk-JMIX6TXB.js";import"./chunk-7XVGWBH5.js";
import"./chunk-BMFABFOM.js";import"./chunk-EODZYRHK.js";export{parseScan,readScan};
