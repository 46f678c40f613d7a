import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-Q6D3QYTQ.js";import"./chunk-WSAOXGE7.js";import"./chunk-OP5A53T7.js";import"./chunk-WH3642GB.js";import"./chunk-K4ILSBPL.js";import"./chunk-4ZJQMHD4.js";
import"./chunk-MTYS6RV2.js";import"./chunk-YZPUYZVQ.js";import"./chunk-IPGKWHY7.js";import"./chunk-HKQNTRBG.js";import"./chunk-7H3UJHFH.js";import"./chunk-6NMUGKVD.js";
import"./chunk-OTJDENOA.js";import"./chunk-UD6LZYDQ.js";import"./chunk-M7DVOUOC.js";import"./chunk-4VZ7H7MI.js";import"./chunk-UAPO6GSI.js";import"./chunk-QPRB7HKE.js";
import"./chunk-T4EZIGVO.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
