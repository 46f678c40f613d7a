import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-5BVKSWUG.js";import"./chunk-DPMZPZZ2.js";import"./chunk-7APM2RZR.js";import"./chunk-O4OTJS2E.js";import"./chunk-HJLLNNNO.js";import"./chunk-NN2UUVLF.js";
import"./chunk-DBKQEEFX.js";import"./chunk-ZAWT4ZP5.js";import"./chunk-4PZP2PRQ.js";import"./chunk-7XVGWBH5.js";import"./chunk-U5NTJC3R.js";export{flameGraph};
