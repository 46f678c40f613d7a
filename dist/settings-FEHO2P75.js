import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-G5Z4TQEM.js";import"./chunk-W4ENRLVG.js";import"./chunk-MFCA7AWY.js";import"./chunk-5ZXY44SZ.js";import"./chunk-BXR7CBEX.js";import"./chunk-W6OC5753.js";
import"./chunk-ZUIFDO56.js";import"./chunk-3SULGCEO.js";import"./chunk-64RH3FFS.js";import"./chunk-5LLQOJZH.js";import"./chunk-DU4T5JBQ.js";import"./chunk-6ZHWINQ5.js";
import"./chunk-QYUD4L7B.js";import"./chunk-KGPGFH4C.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";import"./chunk-UAPO6GSI.js";import"./chunk-MQIPYS4G.js";
import"./chunk-J35QNIUW.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
