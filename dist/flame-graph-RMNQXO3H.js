import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-LKD567BK.js";import"./chunk-KSQPC5WA.js";import"./chunk-IQ2ZE4CF.js";import"./chunk-V4YZ5XMS.js";import"./chunk-RLYQS5SS.js";import"./chunk-HPMPCYB7.js";
import"./chunk-BKPXIJ6M.js";import"./chunk-HBF2VTMW.js";import"./chunk-YB46HFDX.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";export{flameGraph};
