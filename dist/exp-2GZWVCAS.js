import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-JPARFGBN.js";import"./chunk-DRD7FKIJ.js";import"./chunk-B37UZJ6V.js";import"./chunk-3S7RKOEO.js";import"./chunk-3LKL2BNW.js";import"./chunk-M2AJRPW5.js";
import"./chunk-4HIMI2BN.js";import"./chunk-KJVYQR5J.js";import"./chunk-J2NRJWEE.js";import"./chunk-CNJOCXF5.js";import"./chunk-IFLRWVL4.js";import"./chunk-Q55UEB56.js";
import"./chunk-SW7YXCL3.js";import"./chunk-QY5SS7VW.js";import"./chunk-MTFPDLUI.js";import"./chunk-DZFX3YGB.js";import"./chunk-Y7RMTCDM.js";import"./chunk-KIHWGGLD.js";
import"./chunk-POXOWXJN.js";import"./chunk-EJMSRZXD.js";import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";import"./chunk-VNH5CUKT.js";import"./chunk-QKOX5DEC.js";
import"./chunk-MDUYEPWJ.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{exp};
