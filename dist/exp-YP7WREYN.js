import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-6ZJP5APC.js";import"./chunk-TA3ZCSGM.js";import"./chunk-XBVRK465.js";import"./chunk-2TVW6MNK.js";import"./chunk-DBPK6NFF.js";import"./chunk-YLIE7O65.js";
import"./chunk-OVB753OT.js";import"./chunk-Z7H3M2XY.js";import"./chunk-HL2TEXXM.js";import"./chunk-OLCTN7SK.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";
import"./chunk-TFSM3YW2.js";import"./chunk-J3ERVYLG.js";import"./chunk-E3QQPSUI.js";import"./chunk-Y6K4NZAW.js";import"./chunk-5NCROQKU.js";import"./chunk-BKPXIJ6M.js";
import"./chunk-FJKIMEDG.js";import"./chunk-KHQNLM5E.js";import"./chunk-NTEBD72Q.js";import"./chunk-JMIX6TXB.js";import"./chunk-7XVGWBH5.js";import"./chunk-BMFABFOM.js";
import"./chunk-EODZYRHK.js";export{exp};
