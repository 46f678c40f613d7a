import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-X764FGGA.js";import"./chunk-OALSC4DO.js";import"./chunk-AGVCJMDA.js";import"./chunk-3S7RKOEO.js";import"./chunk-7V4IATHN.js";import"./chunk-M2AJRPW5.js";
import"./chunk-H2GZCPH7.js";import"./chunk-K4JUGTXM.js";import"./chunk-J2NRJWEE.js";import"./chunk-3HZYRXPT.js";import"./chunk-IFLRWVL4.js";import"./chunk-SAEQVCH6.js";
import"./chunk-XCAV35ZC.js";import"./chunk-QY5SS7VW.js";import"./chunk-XJLUT23M.js";import"./chunk-F5SX633Q.js";import"./chunk-Y7RMTCDM.js";import"./chunk-W6U3KV23.js";
import"./chunk-JQP2F35Y.js";import"./chunk-KEMPIKDI.js";import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";import"./chunk-VNH5CUKT.js";import"./chunk-QKOX5DEC.js";
import"./chunk-MDUYEPWJ.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{exp};
