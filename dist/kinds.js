import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{KINDS,modelKind}from"./chunk-LL4FQUC4.js";import"./chunk-NYCWVXCU.js";import"./chunk-UKY2DKXW.js";import"./chunk-6J2TH2MZ.js";import"./chunk-TKV6EI6W.js";import"./chunk-EF676DK3.js";
import"./chunk-QSOK26ET.js";import"./chunk-42GG4VJ5.js";import"./chunk-IFLRWVL4.js";import"./chunk-ZQOEJ7O6.js";import"./chunk-PET4DR3Z.js";import"./chunk-FW4XWWR5.js";
import"./chunk-DZFX3YGB.js";import"./chunk-7B365S4L.js";import"./chunk-SCNJNH3A.js";import"./chunk-QC7CTQYD.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";
import"./chunk-KLLNJREX.js";import"./chunk-VNH5CUKT.js";import"./chunk-RMV3RKIE.js";import"./chunk-VXIXB232.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{KINDS,modelKind};
