import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{parseScan,readScan}from"./chunk-67LTP2QT.js";import"./chunk-XCQ5AWHQ.js";import"./chunk-6ZZYJLKK.js";import"./chunk-2LLLSBA5.js";import"./chunk-SBPCMMTT.js";import"./chunk-I7BNKQ3G.js";
import"./chunk-5TSMUGW4.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{parseScan,readScan};
