import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-7PWLNWO4.js";import"./chunk-FEEUT3AH.js";import"./chunk-QNXHK4WJ.js";import"./chunk-WDLDLVE5.js";import"./chunk-C4TAO6EX.js";import"./chunk-3BIKYE7K.js";
import"./chunk-VMFH4NRK.js";import"./chunk-BZYW5TGQ.js";import"./chunk-J2NRJWEE.js";import"./chunk-ZFOZOLJY.js";import"./chunk-A22PVCM2.js";import"./chunk-KIHWGGLD.js";
import"./chunk-WQXVB5TZ.js";import"./chunk-POXOWXJN.js";import"./chunk-EJMSRZXD.js";import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";import"./chunk-MDUYEPWJ.js";
import"./chunk-VNH5CUKT.js";import"./chunk-W6XG4UK2.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
