import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-CGCGII3T.js";import"./chunk-6TWPVOOA.js";import"./chunk-HSEC5YVW.js";import"./chunk-IA6FZAPR.js";import"./chunk-OKRO3RSG.js";import"./chunk-2BJDNOPT.js";
import"./chunk-BKPXIJ6M.js";import"./chunk-IWFPY7WR.js";import"./chunk-72IN4MIB.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";export{flameGraph};
