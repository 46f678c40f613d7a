import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-HHF5HGJG.js";import"./chunk-GL7W4WM4.js";import"./chunk-GMIO5KLK.js";import"./chunk-LC3JITOJ.js";import"./chunk-GC22KEYW.js";import"./chunk-KKGKU4GG.js";
import"./chunk-HXBDDRVL.js";import"./chunk-IB7RX6GC.js";import"./chunk-WQRQDF27.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{flameGraph};
