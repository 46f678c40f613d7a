import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-NAFRJEH2.js";import"./chunk-VH42NSYQ.js";import"./chunk-KQMNTLGW.js";import"./chunk-5KNHJ7EG.js";import"./chunk-VCBTUUFU.js";import"./chunk-3VY4NKGE.js";
import"./chunk-Q7RLOFQJ.js";import"./chunk-ZUIFDO56.js";import"./chunk-KQ5YPD7M.js";import"./chunk-RDGYZD2L.js";import"./chunk-KIJVEIL5.js";import"./chunk-NPBO3LTL.js";
import"./chunk-C6IDDIKC.js";import"./chunk-WGMONUEY.js";import"./chunk-WBRAKZ64.js";import"./chunk-HXBDDRVL.js";import"./chunk-6ZZYJLKK.js";import"./chunk-2LLLSBA5.js";
import"./chunk-SBPCMMTT.js";import"./chunk-I7BNKQ3G.js";import"./chunk-5TSMUGW4.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
