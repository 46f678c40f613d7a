import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-FIM3SVCE.js";import"./chunk-IGQJLJ6H.js";import"./chunk-DOTBAHFC.js";import"./chunk-MAVQW2GI.js";import"./chunk-SPN2AMJ6.js";import"./chunk-KBZPARNH.js";
import"./chunk-6J2TH2MZ.js";import"./chunk-EF676DK3.js";import"./chunk-J2NRJWEE.js";import"./chunk-FW4XWWR5.js";import"./chunk-7B365S4L.js";import"./chunk-SCNJNH3A.js";
import"./chunk-QC7CTQYD.js";import"./chunk-XSIC343E.js";import"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-KLLNJREX.js";
import"./chunk-VNH5CUKT.js";import"./chunk-RMV3RKIE.js";import"./chunk-VXIXB232.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
