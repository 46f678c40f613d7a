import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-KQU2GBP7.js";import"./chunk-TZH7LVHN.js";import"./chunk-Z6VXXPJP.js";import"./chunk-I6KJ4JDA.js";import"./chunk-XHKT6BJV.js";import"./chunk-FM4NAUIS.js";
import"./chunk-S5SLRGRX.js";import"./chunk-2BJDNOPT.js";import"./chunk-E3QQPSUI.js";import"./chunk-YQJ3MEWA.js";import"./chunk-H63EEESG.js";import"./chunk-BKPXIJ6M.js";
import"./chunk-FUGT6G3C.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-IWFPY7WR.js";import"./chunk-72IN4MIB.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";
import"./chunk-EODZYRHK.js";export{readSettings};
