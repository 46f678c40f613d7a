import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{RIG}from"./chunk-7STX3YCF.js";import"./chunk-BDJSUGVA.js";import"./chunk-HXWP6RDJ.js";import"./chunk-PLOTJBKG.js";import"./chunk-TMJB3YOK.js";import"./chunk-FN24LROS.js";
import"./chunk-Q52YMCIK.js";import"./chunk-TNK65KSD.js";import"./chunk-XCH4KTX3.js";import"./chunk-GNP624RQ.js";import"./chunk-26DHXUMV.js";import"./chunk-N4DUGFGS.js";
import"./chunk-GCUEACK3.js";import"./chunk-RFK2DKAD.js";import"./chunk-SBPCMMTT.js";import"./chunk-6VBZTIQG.js";import"./chunk-ACGPKJJ5.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-ZPCWBZDT.js";import"./chunk-EODZYRHK.js";export{RIG};
