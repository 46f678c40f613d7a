import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-MHXMXWGZ.js";import"./chunk-JPC6ZA7K.js";import"./chunk-AIFABW6W.js";import"./chunk-GKA56LQZ.js";import"./chunk-OP5I5LSR.js";import"./chunk-4ZJQMHD4.js";
import"./chunk-MTYS6RV2.js";import"./chunk-XZOKWWLR.js";import"./chunk-H2N5IQO6.js";import"./chunk-HKQNTRBG.js";import"./chunk-7H3UJHFH.js";import"./chunk-VXM6ER3L.js";
import"./chunk-OTJDENOA.js";import"./chunk-UD6LZYDQ.js";import"./chunk-M7DVOUOC.js";import"./chunk-4VZ7H7MI.js";import"./chunk-UAPO6GSI.js";import"./chunk-QPRB7HKE.js";
import"./chunk-T4EZIGVO.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
