import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-J5QWMLSP.js";import"./chunk-5XKJC26A.js";import"./chunk-EOXW4SXP.js";import"./chunk-44266WSG.js";import"./chunk-VXVRIU2D.js";import"./chunk-3VY4NKGE.js";
import"./chunk-Q7RLOFQJ.js";import"./chunk-ZUIFDO56.js";import"./chunk-5TKYX7E3.js";import"./chunk-FDJWGDPP.js";import"./chunk-RDGYZD2L.js";import"./chunk-KIJVEIL5.js";
import"./chunk-NPBO3LTL.js";import"./chunk-C6IDDIKC.js";import"./chunk-WGMONUEY.js";import"./chunk-WBRAKZ64.js";import"./chunk-HXBDDRVL.js";import"./chunk-6ZZYJLKK.js";
import"./chunk-2LLLSBA5.js";import"./chunk-SBPCMMTT.js";import"./chunk-I7BNKQ3G.js";import"./chunk-5TSMUGW4.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{readSettings};
