import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-NXIIGTTJ.js";import"./chunk-LMSVSY3V.js";import"./chunk-C4TAO6EX.js";import"./chunk-5BM6KNTV.js";import"./chunk-2C3MFN4Z.js";import"./chunk-BZYW5TGQ.js";
import"./chunk-KJVYQR5J.js";import"./chunk-J2NRJWEE.js";import"./chunk-I5G2Q7GV.js";import"./chunk-KQBMBT7P.js";import"./chunk-IFLRWVL4.js";import"./chunk-GHTR66IA.js";
import"./chunk-Y7RMTCDM.js";import"./chunk-ZFOZOLJY.js";import"./chunk-DZFX3YGB.js";import"./chunk-A22PVCM2.js";import"./chunk-KIHWGGLD.js";import"./chunk-WQXVB5TZ.js";
import"./chunk-POXOWXJN.js";import"./chunk-EJMSRZXD.js";import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";import"./chunk-MDUYEPWJ.js";import"./chunk-VNH5CUKT.js";
import"./chunk-W6XG4UK2.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{exp};
