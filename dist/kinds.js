import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{KINDS,modelKind}from"./chunk-S4C35BPN.js";import"./chunk-RL2CAK5G.js";import"./chunk-563HDNF2.js";import"./chunk-UE4IEFEF.js";import"./chunk-IFLRWVL4.js";import"./chunk-2QR63GYX.js";
import"./chunk-X3MHGWCI.js";import"./chunk-CS4TPJK7.js";import"./chunk-YJQBBSFS.js";import"./chunk-RNHNUH3S.js";import"./chunk-5LLQOJZH.js";import"./chunk-Z7PWKPAE.js";
import"./chunk-ZWL6CNIG.js";import"./chunk-QYUD4L7B.js";import"./chunk-KGPGFH4C.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";import"./chunk-UAPO6GSI.js";
import"./chunk-MQIPYS4G.js";import"./chunk-J35QNIUW.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{KINDS,modelKind};
