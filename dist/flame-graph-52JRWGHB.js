import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{flameGraph}from"./chunk-X6RZG63T.js";import"./chunk-6TBEGMNU.js";import"./chunk-DSKWUTSJ.js";import"./chunk-7K4WCWNS.js";import"./chunk-HBDFYCZ3.js";import"./chunk-422MSXYV.js";
import"./chunk-BKPXIJ6M.js";import"./chunk-4OOTAMGF.js";import"./chunk-R4GIRQEG.js";import"./chunk-7XVGWBH5.js";import"./chunk-BMFABFOM.js";import"./chunk-EODZYRHK.js";export{flameGraph};
