import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-ASG2MJGQ.js";import"./chunk-HUX4FI3M.js";import"./chunk-ZGDHLIVJ.js";import"./chunk-64GU3CZY.js";import"./chunk-52VVCQYD.js";import"./chunk-4OXHLYAV.js";
import"./chunk-YFMPAY7P.js";import"./chunk-GB6ZYDNF.js";import"./chunk-ZUIFDO56.js";import"./chunk-2LY3K2YF.js";import"./chunk-FZOHDCWU.js";import"./chunk-WW3QJPN2.js";
import"./chunk-IIQ5GXOK.js";import"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";
import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{readSettings};
