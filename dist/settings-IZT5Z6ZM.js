import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-M5QEBNIR.js";import"./chunk-3OFDPS7U.js";import"./chunk-4DGL6T4V.js";import"./chunk-LAXT2C2C.js";import"./chunk-ICNAKP6Y.js";import"./chunk-W6OC5753.js";
import"./chunk-ZUIFDO56.js";import"./chunk-OPCYTY5H.js";import"./chunk-RNHNUH3S.js";import"./chunk-5LLQOJZH.js";import"./chunk-Z7PWKPAE.js";import"./chunk-ZWL6CNIG.js";
import"./chunk-QYUD4L7B.js";import"./chunk-KGPGFH4C.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";import"./chunk-UAPO6GSI.js";import"./chunk-MQIPYS4G.js";
import"./chunk-J35QNIUW.js";import"./chunk-HWHQTDDT.js";import"./chunk-4DNHCS4V.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
