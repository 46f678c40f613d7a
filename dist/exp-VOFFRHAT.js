import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-LHE7YSOH.js";import"./chunk-QZOANFTY.js";import"./chunk-C24KBGT4.js";import"./chunk-EZLFI67E.js";import"./chunk-KYTV6H7Y.js";import"./chunk-XHKT6BJV.js";
import"./chunk-BRFNYF3M.js";import"./chunk-RLYQS5SS.js";import"./chunk-K44UQNNI.js";import"./chunk-HFR6ILSX.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";
import"./chunk-CBQOXX4J.js";import"./chunk-HPMPCYB7.js";import"./chunk-E3QQPSUI.js";import"./chunk-7AXOP36J.js";import"./chunk-GMJGZUTY.js";import"./chunk-BKPXIJ6M.js";
import"./chunk-YXSHYWRJ.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-FY7CDR27.js";import"./chunk-YB46HFDX.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";
import"./chunk-EODZYRHK.js";export{exp};
