import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{KINDS,modelKind}from"./chunk-M7H7LBCE.js";import"./chunk-N7MT3FMA.js";import"./chunk-VMZKBVJB.js";import"./chunk-KYRAR5QE.js";import"./chunk-VXM6ER3L.js";import"./chunk-24XQNNDH.js";
import"./chunk-I56X7QS7.js";import"./chunk-G6NBDICW.js";import"./chunk-44DAVRUZ.js";import"./chunk-IFLRWVL4.js";import"./chunk-SBHYJM7T.js";import"./chunk-GC22KEYW.js";
import"./chunk-7VLDUFCA.js";import"./chunk-NQUNQ7GB.js";import"./chunk-6SJQL3GQ.js";import"./chunk-FOM7USVN.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";
import"./chunk-EG4ATTDJ.js";import"./chunk-UAPO6GSI.js";import"./chunk-IB7RX6GC.js";import"./chunk-WQRQDF27.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{KINDS,modelKind};
