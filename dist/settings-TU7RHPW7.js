import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-BF3CAAXL.js";import"./chunk-RVY546RJ.js";import"./chunk-THYS4PWF.js";import"./chunk-X7ZIKMWT.js";import"./chunk-B37UZJ6V.js";import"./chunk-C6DCJ5H3.js";
import"./chunk-VMFH4NRK.js";import"./chunk-4HIMI2BN.js";import"./chunk-J2NRJWEE.js";import"./chunk-SW7YXCL3.js";import"./chunk-QY5SS7VW.js";import"./chunk-KIHWGGLD.js";
import"./chunk-POXOWXJN.js";import"./chunk-EJMSRZXD.js";import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";import"./chunk-VNH5CUKT.js";import"./chunk-QKOX5DEC.js";
import"./chunk-MDUYEPWJ.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
