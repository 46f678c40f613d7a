import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-IZ2OU5SI.js";import"./chunk-RAZOWY4X.js";import"./chunk-YD7VXX3K.js";import"./chunk-NGDFKEYG.js";import"./chunk-VTQJDNA3.js";import"./chunk-D22MY5EG.js";
import"./chunk-FQXMNWGO.js";import"./chunk-PTCOLAJ6.js";import"./chunk-J2NRJWEE.js";import"./chunk-ZFOZOLJY.js";import"./chunk-VE2YIPTI.js";import"./chunk-KIHWGGLD.js";
import"./chunk-WQXVB5TZ.js";import"./chunk-XSIC343E.js";import"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-MDUYEPWJ.js";
import"./chunk-VNH5CUKT.js";import"./chunk-W6XG4UK2.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
