import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-MTPATILC.js";import"./chunk-BZZMOBO3.js";import"./chunk-GJA3ROW6.js";import"./chunk-5I4PEP6C.js";import"./chunk-XZQVX2CZ.js";import"./chunk-CTQHAGIG.js";
import"./chunk-MTYS6RV2.js";import"./chunk-DRCOALKX.js";import"./chunk-X4ALAUBH.js";import"./chunk-4LLQEKBW.js";import"./chunk-7H3UJHFH.js";import"./chunk-6NMUGKVD.js";
import"./chunk-A4HPIQEQ.js";import"./chunk-UD6LZYDQ.js";import"./chunk-M7DVOUOC.js";import"./chunk-4VZ7H7MI.js";import"./chunk-UAPO6GSI.js";import"./chunk-QPRB7HKE.js";
import"./chunk-T4EZIGVO.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
