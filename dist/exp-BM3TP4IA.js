import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-QDCVKMFQ.js";import"./chunk-NEZLMERT.js";import"./chunk-NZQVV37R.js";import"./chunk-ITYF4TWJ.js";import"./chunk-OYOE2KK6.js";import"./chunk-MKGO6GMZ.js";
import"./chunk-KE5XOH2O.js";import"./chunk-HJLLNNNO.js";import"./chunk-JOPEQ6HU.js";import"./chunk-RHPGLZOV.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";
import"./chunk-3DUHPO3V.js";import"./chunk-NN2UUVLF.js";import"./chunk-E3QQPSUI.js";import"./chunk-ERQBBKS5.js";import"./chunk-EMGZJB5B.js";import"./chunk-DBKQEEFX.js";
import"./chunk-5O4PK5VJ.js";import"./chunk-UN3ROKCH.js";import"./chunk-ZAWT4ZP5.js";import"./chunk-4PZP2PRQ.js";import"./chunk-7XVGWBH5.js";import"./chunk-U5NTJC3R.js";export{exp};
