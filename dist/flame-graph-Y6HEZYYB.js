import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-5N6W2DLG.js";import"./chunk-PHNGVEMJ.js";import"./chunk-O5Z5XLDT.js";import"./chunk-X3MHGWCI.js";import"./chunk-YJQBBSFS.js";import"./chunk-H7USG6FV.js";
import"./chunk-MQIPYS4G.js";import"./chunk-J35QNIUW.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";export{flameGraph};
