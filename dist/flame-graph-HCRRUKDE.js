import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-C4NWLS4H.js";import"./chunk-W5QXBDNO.js";import"./chunk-QLLFRPVZ.js";import"./chunk-PBALCE4S.js";import"./chunk-OKRO3RSG.js";import"./chunk-2BJDNOPT.js";
import"./chunk-BKPXIJ6M.js";import"./chunk-IWFPY7WR.js";import"./chunk-72IN4MIB.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";export{flameGraph};
