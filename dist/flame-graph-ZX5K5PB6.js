import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-VHCZJAQQ.js";import"./chunk-BHLIHCVA.js";import"./chunk-556PIFLC.js";import"./chunk-MD6JP5SH.js";import"./chunk-IIQ5GXOK.js";import"./chunk-HXBDDRVL.js";
import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{flameGraph};
