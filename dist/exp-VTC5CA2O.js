import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-IBH7NMY5.js";import"./chunk-QNETAHPB.js";import"./chunk-6R7L77O5.js";import"./chunk-J6MOPKBK.js";import"./chunk-YBHT7EZC.js";import"./chunk-XHKT6BJV.js";
import"./chunk-DUEBPFEU.js";import"./chunk-Y6K32LSM.js";import"./chunk-EHQTDSPE.js";import"./chunk-XU6Y7VO6.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";
import"./chunk-QG3JRVXY.js";import"./chunk-NJDQRHHK.js";import"./chunk-E3QQPSUI.js";import"./chunk-CKWBHX4X.js";import"./chunk-CFMG35XB.js";import"./chunk-BKPXIJ6M.js";
import"./chunk-UUJGI63M.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-PSZJSOZM.js";import"./chunk-BB3WSJ2S.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";
import"./chunk-EODZYRHK.js";export{exp};
