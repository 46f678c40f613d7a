import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-BEFYLIYP.js";import"./chunk-56U54RBN.js";import"./chunk-PHFHC5ZQ.js";import"./chunk-PET4DR3Z.js";import"./chunk-QC7CTQYD.js";import"./chunk-HXBDDRVL.js";
import"./chunk-RMV3RKIE.js";import"./chunk-VXIXB232.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{flameGraph};
