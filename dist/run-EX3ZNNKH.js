import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-VJXWZYRR.js";import{blocks}from"./chunk-YZ2BEOIV.js";import{resultText}from"./chunk-VMMK26P5.js";import{measureBundles}from"./chunk-S2EEPUMF.js";
import"./chunk-6J72HVAD.js";import"./chunk-BTOJTLWO.js";import"./chunk-2YX5I7AN.js";import"./chunk-DWL6H7NE.js";import"./chunk-PWFLNWYB.js";import"./chunk-EHHD3TEG.js";
import"./chunk-KQZTTFRP.js";import"./chunk-LEI7H5R7.js";import"./chunk-VMZKBVJB.js";import"./chunk-XJ6QBE75.js";import"./chunk-VXM6ER3L.js";import{openBundles}from"./chunk-FYOGUGMZ.js";
import"./chunk-LC3JITOJ.js";import"./chunk-QR6SAUO3.js";import"./chunk-AVIONOEZ.js";import"./chunk-MTYS6RV2.js";import"./chunk-2JO2LSPA.js";import"./chunk-KQBXB4UB.js";
import"./chunk-IFLRWVL4.js";import"./chunk-SBHYJM7T.js";import"./chunk-GC22KEYW.js";import"./chunk-7VLDUFCA.js";import"./chunk-BSYUGINH.js";import"./chunk-6SJQL3GQ.js";
import"./chunk-KKGKU4GG.js";import{colour,emitJson,note,print}from"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";
import"./chunk-EG4ATTDJ.js";import"./chunk-UAPO6GSI.js";import"./chunk-IB7RX6GC.js";import"./chunk-WQRQDF27.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
