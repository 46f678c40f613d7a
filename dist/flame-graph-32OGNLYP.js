import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{differentialFlameGraph,flameGraph}from"./chunk-KSMWIJ5R.js";import"./chunk-F3QDVBBY.js";import"./chunk-WQJNKQU7.js";import"./chunk-FN24LROS.js";import"./chunk-73QWYJKP.js";
import"./chunk-N4DUGFGS.js";import"./chunk-HXBDDRVL.js";import"./chunk-6VBZTIQG.js";import"./chunk-ACGPKJJ5.js";import"./chunk-6HJAWYMJ.js";import"./chunk-ZPCWBZDT.js";
import"./chunk-EODZYRHK.js";export{differentialFlameGraph,flameGraph};
