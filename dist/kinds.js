import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{KINDS,modelKind}from"./chunk-GVUTBVMR.js";import"./chunk-EHMU2Q3O.js";import"./chunk-UKY2DKXW.js";import"./chunk-G4FWZEKZ.js";import"./chunk-YY7K5L6I.js";import"./chunk-PTCOLAJ6.js";
import"./chunk-BIGEWKT2.js";import"./chunk-VCRP6ACA.js";import"./chunk-IFLRWVL4.js";import"./chunk-GHTR66IA.js";import"./chunk-Y7RMTCDM.js";import"./chunk-ZFOZOLJY.js";
import"./chunk-DZFX3YGB.js";import"./chunk-VE2YIPTI.js";import"./chunk-KIHWGGLD.js";import"./chunk-WQXVB5TZ.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";
import"./chunk-MDUYEPWJ.js";import"./chunk-VNH5CUKT.js";import"./chunk-W6XG4UK2.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{KINDS,modelKind};
