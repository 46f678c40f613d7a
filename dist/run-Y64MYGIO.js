import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{blocks}from"./chunk-BIJT6EGI.js";import{resultText}from"./chunk-ST2XCCFA.js";import"./chunk-DF3PM4W6.js";import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-FU3HJEUZ.js";
import"./chunk-UWNIGMYL.js";import{measureBundles}from"./chunk-NE4ZB5HG.js";import"./chunk-OQLGU3FG.js";import"./chunk-37JQ4PCJ.js";import"./chunk-6YMBS26I.js";import"./chunk-6UIDCRIQ.js";
import"./chunk-QCLD73TF.js";import{openBundles}from"./chunk-65TM6K2U.js";import"./chunk-DXBHD5H3.js";import"./chunk-IFLRWVL4.js";import"./chunk-YMBXROBK.js";import"./chunk-4GXKXDVE.js";
import"./chunk-UXBAJ56S.js";import"./chunk-2YSNHYPP.js";import"./chunk-WMG4LUVD.js";import"./chunk-XZQVX2CZ.js";import"./chunk-MTYS6RV2.js";import"./chunk-DRCOALKX.js";
import"./chunk-X4ALAUBH.js";import"./chunk-4LLQEKBW.js";import"./chunk-7H3UJHFH.js";import"./chunk-6NMUGKVD.js";import"./chunk-A4HPIQEQ.js";import"./chunk-UD6LZYDQ.js";
import"./chunk-M7DVOUOC.js";import"./chunk-4VZ7H7MI.js";import"./chunk-UAPO6GSI.js";import"./chunk-QPRB7HKE.js";import"./chunk-T4EZIGVO.js";import{colour,emitJson,note,print}from"./chunk-GARNSK23.js";
import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
