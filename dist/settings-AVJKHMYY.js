import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-74EY5CBY.js";import"./chunk-OW2CMHHV.js";import"./chunk-R7EXM5DD.js";import"./chunk-GGMI2TRX.js";import"./chunk-AGVCJMDA.js";import"./chunk-D6HXSUAU.js";
import"./chunk-H2GZCPH7.js";import"./chunk-J2NRJWEE.js";import"./chunk-XCAV35ZC.js";import"./chunk-QY5SS7VW.js";import"./chunk-W6U3KV23.js";import"./chunk-JQP2F35Y.js";
import"./chunk-KEMPIKDI.js";import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";import"./chunk-VNH5CUKT.js";import"./chunk-QKOX5DEC.js";import"./chunk-MDUYEPWJ.js";
import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
