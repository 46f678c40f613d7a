import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-NLQWDUTJ.js";import"./chunk-2NCW62BK.js";import"./chunk-3CU2JM73.js";import"./chunk-M2AJRPW5.js";import"./chunk-QY5SS7VW.js";import"./chunk-Y7RMTCDM.js";
import"./chunk-QJOVNG5M.js";import"./chunk-QKOX5DEC.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{flameGraph};
