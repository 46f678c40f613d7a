import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exp}from"./chunk-Z4S2FBSX.js";import"./chunk-ZX7RW7OF.js";import"./chunk-B42FBZYU.js";import"./chunk-HJWOYJAA.js";import"./chunk-6IL24KWP.js";import"./chunk-EV2UK5UO.js";
import"./chunk-IYSLMY3S.js";import"./chunk-NCDQBMRM.js";import"./chunk-CYG4ZHN2.js";import"./chunk-UAH53YOS.js";import"./chunk-BTZ3O3E5.js";import"./chunk-VRB5B2MB.js";
import"./chunk-X2ZMEQYE.js";import"./chunk-U5NTJC3R.js";export{exp};
