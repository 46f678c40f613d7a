import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{resultText}from"./chunk-XYIK5EQO.js";import{blocks}from"./chunk-7M7XAN6M.js";import"./chunk-2TVXA7FR.js";import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-AQRKKJOJ.js";
import"./chunk-J7W3HWC7.js";import{measureBundles}from"./chunk-MTS37YU5.js";import"./chunk-GGKXMDFB.js";import"./chunk-ROZ2KRLT.js";import"./chunk-5A5LHJ2Z.js";import"./chunk-7TW5T5YN.js";
import{openBundles}from"./chunk-AGX2G46Z.js";import"./chunk-ZHWZHTLR.js";import"./chunk-IFLRWVL4.js";import"./chunk-DNBJ34A5.js";import"./chunk-YELWVALH.js";import"./chunk-UXNDHPQE.js";
import"./chunk-YWWDT4HY.js";import"./chunk-CRMI2QC7.js";import"./chunk-ZUIFDO56.js";import"./chunk-Q4OPSP4M.js";import"./chunk-NS4CELGJ.js";import"./chunk-TIZ77OAK.js";
import"./chunk-4CYOR5D3.js";import"./chunk-CRZFNN3R.js";import"./chunk-ZSQ3B55A.js";import"./chunk-SCHD3HR5.js";import"./chunk-7VTMJHVY.js";import"./chunk-447Y3WAB.js";
import"./chunk-UAPO6GSI.js";import"./chunk-SCPH7UCF.js";import"./chunk-TJAYNSZO.js";import{colour,emitJson,note,print}from"./chunk-HWHQTDDT.js";import"./chunk-4DNHCS4V.js";
import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
