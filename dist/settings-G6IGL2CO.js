import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-ELJEIEHI.js";import"./chunk-72I3Y3BK.js";import"./chunk-CY7XN6OF.js";import"./chunk-XBVRK465.js";import"./chunk-YLIE7O65.js";import"./chunk-HL2TEXXM.js";
import"./chunk-TFSM3YW2.js";import"./chunk-J3ERVYLG.js";import"./chunk-E3QQPSUI.js";import"./chunk-Y6K4NZAW.js";import"./chunk-5NCROQKU.js";import"./chunk-BKPXIJ6M.js";
import"./chunk-FJKIMEDG.js";import"./chunk-KHQNLM5E.js";import"./chunk-NTEBD72Q.js";import"./chunk-JMIX6TXB.js";import"./chunk-7XVGWBH5.js";import"./chunk-BMFABFOM.js";
import"./chunk-EODZYRHK.js";export{readSettings};
