import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-WLNREAMQ.js";import{blocks}from"./chunk-K5WXDKBU.js";import{resultText}from"./chunk-DGG3QUWW.js";import{measureBundles}from"./chunk-YGQGESCQ.js";
import"./chunk-6J72HVAD.js";import"./chunk-RVCMLGW5.js";import"./chunk-7UA6Y673.js";import"./chunk-DWL6H7NE.js";import"./chunk-6BLWO365.js";import"./chunk-4FBHVUOU.js";
import"./chunk-M7H7LBCE.js";import"./chunk-N7MT3FMA.js";import"./chunk-VMZKBVJB.js";import"./chunk-KYRAR5QE.js";import"./chunk-VXM6ER3L.js";import{openBundles}from"./chunk-24XQNNDH.js";
import"./chunk-I56X7QS7.js";import"./chunk-AVIONOEZ.js";import"./chunk-MTYS6RV2.js";import"./chunk-G6NBDICW.js";import"./chunk-44DAVRUZ.js";import"./chunk-IFLRWVL4.js";
import"./chunk-SBHYJM7T.js";import"./chunk-GC22KEYW.js";import"./chunk-7VLDUFCA.js";import"./chunk-NQUNQ7GB.js";import"./chunk-6SJQL3GQ.js";import"./chunk-FOM7USVN.js";
import{colour,emitJson,note,print}from"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-EG4ATTDJ.js";
import"./chunk-UAPO6GSI.js";import"./chunk-IB7RX6GC.js";import"./chunk-WQRQDF27.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
