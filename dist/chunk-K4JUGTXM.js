import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{choose}from"./chunk-J2NRJWEE.js";import{SKUS}from"./chunk-W6U3KV23.js";import{number,numeric}from"./chunk-XIS7SCKW.js";import{UserError}from"./chunk-BQZBOAU4.js";function numberOption(flag,text,min,max){let parsed=numeric(number().min(min).max(max)).safeParse(text);if(!parsed.success)throw new UserError(`${flag} is "${text}". Give a number from ${min} to ${max}\
.`);return parsed.data}function skuOption(text){return choose("--sku",text,SKUS)}export{numberOption,skuOption};
