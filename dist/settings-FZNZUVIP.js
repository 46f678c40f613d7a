import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-SX32S7BV.js";import"./chunk-R7KHKUTV.js";import"./chunk-TKDYJHH4.js";import"./chunk-FYLLST45.js";import"./chunk-QTIET4CO.js";import"./chunk-W6OC5753.js";
import"./chunk-ZUIFDO56.js";import"./chunk-MHF2L2KX.js";import"./chunk-B56PNPFF.js";import"./chunk-5LLQOJZH.js";import"./chunk-EUVPWIGT.js";import"./chunk-6ZHWINQ5.js";
import"./chunk-W6U3KV23.js";import"./chunk-QYUD4L7B.js";import"./chunk-FFAJY6YC.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";import"./chunk-UAPO6GSI.js";
import"./chunk-MQIPYS4G.js";import"./chunk-J35QNIUW.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";
import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
