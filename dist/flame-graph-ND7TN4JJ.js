import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-V233OHU6.js";import"./chunk-XFD5UCED.js";import"./chunk-FUR2GAAS.js";import"./chunk-5GO3MNLG.js";import"./chunk-Y6K32LSM.js";import"./chunk-NJDQRHHK.js";
import"./chunk-BKPXIJ6M.js";import"./chunk-PSZJSOZM.js";import"./chunk-BB3WSJ2S.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";export{flameGraph};
