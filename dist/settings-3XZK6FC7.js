import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-MPZIAGCN.js";import"./chunk-XJH543OR.js";import"./chunk-YOQJC4B2.js";import"./chunk-QFTIZR3B.js";import"./chunk-CRMI2QC7.js";import"./chunk-BV4XJPLN.js";
import"./chunk-ZUIFDO56.js";import"./chunk-Q4OPSP4M.js";import"./chunk-NS4CELGJ.js";import"./chunk-TIZ77OAK.js";import"./chunk-4CYOR5D3.js";import"./chunk-CRZFNN3R.js";
import"./chunk-ZSQ3B55A.js";import"./chunk-SCHD3HR5.js";import"./chunk-7VTMJHVY.js";import"./chunk-447Y3WAB.js";import"./chunk-UAPO6GSI.js";import"./chunk-SCPH7UCF.js";
import"./chunk-TJAYNSZO.js";import"./chunk-HWHQTDDT.js";import"./chunk-4DNHCS4V.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
