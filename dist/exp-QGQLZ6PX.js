import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-GK2B5BBZ.js";import"./chunk-NNIFRCBK.js";import"./chunk-GBVIFBCU.js";import"./chunk-QNC4WRBF.js";import"./chunk-KYTV6H7Y.js";import"./chunk-XHKT6BJV.js";
import"./chunk-OBAHIUF6.js";import"./chunk-RLYQS5SS.js";import"./chunk-WUWWWHEH.js";import"./chunk-AFI636FY.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";
import"./chunk-EPBPSPPE.js";import"./chunk-HPMPCYB7.js";import"./chunk-E3QQPSUI.js";import"./chunk-7AXOP36J.js";import"./chunk-GMJGZUTY.js";import"./chunk-BKPXIJ6M.js";
import"./chunk-YXSHYWRJ.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-HBF2VTMW.js";import"./chunk-YB46HFDX.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";
import"./chunk-EODZYRHK.js";export{exp};
