import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readSettings}from"./chunk-Z4DHD2FB.js";import"./chunk-RCIBU7QX.js";import"./chunk-XDIZXUYT.js";import"./chunk-CCXVG2ZV.js";import"./chunk-YLIE7O65.js";import"./chunk-7E7X5ZD2.js";
import"./chunk-S7T6FY2I.js";import"./chunk-422MSXYV.js";import"./chunk-E3QQPSUI.js";import"./chunk-Y6K4NZAW.js";import"./chunk-5NCROQKU.js";import"./chunk-BKPXIJ6M.js";
import"./chunk-RRXDWM7R.js";import"./chunk-KHQNLM5E.js";import"./chunk-4OOTAMGF.js";import"./chunk-R4GIRQEG.js";import"./chunk-7XVGWBH5.js";import"./chunk-BMFABFOM.js";
import"./chunk-EODZYRHK.js";export{readSettings};
