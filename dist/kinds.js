import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{KINDS,modelKind}from"./chunk-D6EUBPDX.js";import"./chunk-55ZXDBTM.js";import"./chunk-CMX5WO7V.js";import"./chunk-VMFH4NRK.js";import"./chunk-2C3MFN4Z.js";import"./chunk-BZYW5TGQ.js";
import"./chunk-I5G2Q7GV.js";import"./chunk-KQBMBT7P.js";import"./chunk-IFLRWVL4.js";import"./chunk-GHTR66IA.js";import"./chunk-Y7RMTCDM.js";import"./chunk-ZFOZOLJY.js";
import"./chunk-DZFX3YGB.js";import"./chunk-A22PVCM2.js";import"./chunk-KIHWGGLD.js";import"./chunk-WQXVB5TZ.js";import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";
import"./chunk-MDUYEPWJ.js";import"./chunk-VNH5CUKT.js";import"./chunk-W6XG4UK2.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{KINDS,modelKind};
