import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-S2QH5CNQ.js";import"./chunk-VKKMIHFD.js";import"./chunk-AKGPTKQ7.js";import"./chunk-JETFF2AV.js";import"./chunk-LGWYZWMG.js";import"./chunk-FNDBMPRS.js";
import"./chunk-7GRAV4KM.js";import"./chunk-T3QRKYUZ.js";import"./chunk-OWEDPRZF.js";import"./chunk-UAH53YOS.js";import"./chunk-KJZ72XO4.js";import"./chunk-VRB5B2MB.js";
import"./chunk-X2ZMEQYE.js";import"./chunk-U5NTJC3R.js";export{exp};
