import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-DIZTFKYB.js";import"./chunk-JLOMO4VN.js";import"./chunk-I6KJ4JDA.js";import"./chunk-O2N56KA6.js";import"./chunk-GBQTZVQZ.js";import"./chunk-XHKT6BJV.js";
import"./chunk-U6CZI2BN.js";import"./chunk-OKRO3RSG.js";import"./chunk-FM4NAUIS.js";import"./chunk-DXCXWH2V.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";
import"./chunk-S5SLRGRX.js";import"./chunk-2BJDNOPT.js";import"./chunk-E3QQPSUI.js";import"./chunk-YQJ3MEWA.js";import"./chunk-H63EEESG.js";import"./chunk-BKPXIJ6M.js";
import"./chunk-FUGT6G3C.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-IWFPY7WR.js";import"./chunk-72IN4MIB.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";
import"./chunk-EODZYRHK.js";export{exp};
