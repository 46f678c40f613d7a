import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-Z5CJQS2X.js";import"./chunk-WTPP52GT.js";import"./chunk-ARNZPA4R.js";import"./chunk-HAGHUTYB.js";import"./chunk-Z7H3M2XY.js";import"./chunk-J3ERVYLG.js";
import"./chunk-BKPXIJ6M.js";import"./chunk-NTEBD72Q.js";import"./chunk-JMIX6TXB.js";import"./chunk-7XVGWBH5.js";import"./chunk-BMFABFOM.js";import"./chunk-EODZYRHK.js";export{flameGraph};
