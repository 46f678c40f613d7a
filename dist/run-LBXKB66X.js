import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-BIBVVB3F.js";import{blocks}from"./chunk-36S7VIWY.js";import{resultText}from"./chunk-7NOTTQ2B.js";import{measureBundles}from"./chunk-2UJ4WDPK.js";
import"./chunk-NZNLLQKO.js";import"./chunk-EZ5KA2IZ.js";import"./chunk-ULDLDOM6.js";import"./chunk-47MCLTOW.js";import"./chunk-YWWMXNBA.js";import"./chunk-47QF7RDL.js";
import"./chunk-STUYBGFF.js";import"./chunk-7YHH6WIR.js";import"./chunk-SSO7UAKP.js";import"./chunk-BHPONC5Z.js";import"./chunk-VXM6ER3L.js";import{openBundles}from"./chunk-OIUTEIBI.js";
import"./chunk-3XDFI3XK.js";import"./chunk-6FPB6ERO.js";import"./chunk-ZUIFDO56.js";import"./chunk-V62O5774.js";import"./chunk-YMPOMOK3.js";import"./chunk-IFLRWVL4.js";
import"./chunk-I6E4TBVQ.js";import"./chunk-MD6JP5SH.js";import"./chunk-DIYJVXNJ.js";import"./chunk-MLPBTG2W.js";import"./chunk-AQVHNFVA.js";import"./chunk-IIQ5GXOK.js";
import{colour,emitJson,note,print}from"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";
import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
