import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{differentialFlameGraph,flameGraph}from"./chunk-REEBNHPA.js";import"./chunk-LR3VBVHH.js";import"./chunk-RGP4DZJJ.js";import"./chunk-Q7F2GCYC.js";import"./chunk-X46B3LJ3.js";
import"./chunk-C6IDDIKC.js";import"./chunk-HXBDDRVL.js";import"./chunk-I7BNKQ3G.js";import"./chunk-5TSMUGW4.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{differentialFlameGraph,flameGraph};
