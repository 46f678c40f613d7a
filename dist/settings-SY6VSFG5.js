import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-2YLIJ2EU.js";import"./chunk-2JXYIFN7.js";import"./chunk-SOAVFAC2.js";import"./chunk-6R7L77O5.js";import"./chunk-XHKT6BJV.js";import"./chunk-EHQTDSPE.js";
import"./chunk-QG3JRVXY.js";import"./chunk-NJDQRHHK.js";import"./chunk-E3QQPSUI.js";import"./chunk-CKWBHX4X.js";import"./chunk-CFMG35XB.js";import"./chunk-BKPXIJ6M.js";
import"./chunk-UUJGI63M.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-PSZJSOZM.js";import"./chunk-BB3WSJ2S.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";
import"./chunk-EODZYRHK.js";export{readSettings};
