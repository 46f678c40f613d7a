import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-TREWURO5.js";import"./chunk-K26TGOBL.js";import"./chunk-3PA7BYGE.js";import"./chunk-YELWVALH.js";import"./chunk-YWWDT4HY.js";import"./chunk-7VTMJHVY.js";
import"./chunk-SCPH7UCF.js";import"./chunk-TJAYNSZO.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{flameGraph};
