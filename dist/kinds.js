import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{KINDS,modelKind}from"./chunk-5A5LHJ2Z.js";import"./chunk-7TW5T5YN.js";import"./chunk-AGX2G46Z.js";import"./chunk-ZHWZHTLR.js";import"./chunk-IFLRWVL4.js";import"./chunk-DNBJ34A5.js";
import"./chunk-YELWVALH.js";import"./chunk-UXNDHPQE.js";import"./chunk-YWWDT4HY.js";import"./chunk-NS4CELGJ.js";import"./chunk-TIZ77OAK.js";import"./chunk-4CYOR5D3.js";
import"./chunk-CRZFNN3R.js";import"./chunk-ZSQ3B55A.js";import"./chunk-SCHD3HR5.js";import"./chunk-7VTMJHVY.js";import"./chunk-447Y3WAB.js";import"./chunk-UAPO6GSI.js";
import"./chunk-SCPH7UCF.js";import"./chunk-TJAYNSZO.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";export{KINDS,modelKind};
