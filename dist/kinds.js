import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{KINDS,modelKind}from"./chunk-K72VP62D.js";import"./chunk-R7EVWTYE.js";import"./chunk-ODR3PWSO.js";import"./chunk-YHZ57IMN.js";import"./chunk-IFLRWVL4.js";import"./chunk-WMLJ3TYI.js";
import"./chunk-X3MHGWCI.js";import"./chunk-GKXBCIRK.js";import"./chunk-YJQBBSFS.js";import"./chunk-B56PNPFF.js";import"./chunk-5LLQOJZH.js";import"./chunk-EUVPWIGT.js";
import"./chunk-6ZHWINQ5.js";import"./chunk-W6U3KV23.js";import"./chunk-QYUD4L7B.js";import"./chunk-FFAJY6YC.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";
import"./chunk-UAPO6GSI.js";import"./chunk-MQIPYS4G.js";import"./chunk-J35QNIUW.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{KINDS,modelKind};
