import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-LKCAAHH2.js";import"./chunk-TX5NAPI2.js";import"./chunk-GH3WZHVQ.js";import"./chunk-C24KBGT4.js";import"./chunk-XHKT6BJV.js";import"./chunk-K44UQNNI.js";
import"./chunk-CBQOXX4J.js";import"./chunk-HPMPCYB7.js";import"./chunk-E3QQPSUI.js";import"./chunk-7AXOP36J.js";import"./chunk-GMJGZUTY.js";import"./chunk-BKPXIJ6M.js";
import"./chunk-YXSHYWRJ.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-FY7CDR27.js";import"./chunk-YB46HFDX.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";
import"./chunk-EODZYRHK.js";export{readSettings};
