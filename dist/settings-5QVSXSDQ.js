import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-Q4N3NB7B.js";import"./chunk-BF54FDCE.js";import"./chunk-4ASBF4DV.js";import"./chunk-ZHAHL5SE.js";import"./chunk-VTQJDNA3.js";import"./chunk-UHHMQT26.js";
import"./chunk-G4FWZEKZ.js";import"./chunk-PTCOLAJ6.js";import"./chunk-J2NRJWEE.js";import"./chunk-ZFOZOLJY.js";import"./chunk-VE2YIPTI.js";import"./chunk-KIHWGGLD.js";
import"./chunk-WQXVB5TZ.js";import"./chunk-XSIC343E.js";import"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-MDUYEPWJ.js";
import"./chunk-VNH5CUKT.js";import"./chunk-W6XG4UK2.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
