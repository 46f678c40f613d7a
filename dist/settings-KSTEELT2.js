import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-7XONGMF3.js";import"./chunk-A3SGY7EQ.js";import"./chunk-CCGALDB6.js";import"./chunk-GBVIFBCU.js";import"./chunk-XHKT6BJV.js";import"./chunk-WUWWWHEH.js";
import"./chunk-EPBPSPPE.js";import"./chunk-HPMPCYB7.js";import"./chunk-E3QQPSUI.js";import"./chunk-7AXOP36J.js";import"./chunk-GMJGZUTY.js";import"./chunk-BKPXIJ6M.js";
import"./chunk-YXSHYWRJ.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-HBF2VTMW.js";import"./chunk-YB46HFDX.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";
import"./chunk-EODZYRHK.js";export{readSettings};
