import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-7WYN2R24.js";import"./chunk-WIRHGP23.js";import"./chunk-YIFQYQEF.js";import"./chunk-BXPXKHPK.js";import"./chunk-VRWQVRMD.js";import"./chunk-BV4XJPLN.js";
import"./chunk-ZUIFDO56.js";import"./chunk-HZ2IHVVB.js";import"./chunk-VUFMGCTM.js";import"./chunk-TIZ77OAK.js";import"./chunk-4CYOR5D3.js";import"./chunk-PC4T2WYK.js";
import"./chunk-ZSQ3B55A.js";import"./chunk-SCHD3HR5.js";import"./chunk-7VTMJHVY.js";import"./chunk-447Y3WAB.js";import"./chunk-UAPO6GSI.js";import"./chunk-SCPH7UCF.js";
import"./chunk-TJAYNSZO.js";import"./chunk-HWHQTDDT.js";import"./chunk-4DNHCS4V.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
