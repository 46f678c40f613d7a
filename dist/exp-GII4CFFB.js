import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-M4QWDQQQ.js";import"./chunk-HJL5Q35I.js";import"./chunk-XG4FANYC.js";import"./chunk-GETLZT2R.js";import"./chunk-73IHKJJ3.js";import"./chunk-6Q6N2NZ7.js";
import"./chunk-IVMM5MRQ.js";import"./chunk-U5NTJC3R.js";export{exp};
