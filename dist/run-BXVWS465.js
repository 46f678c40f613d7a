import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{blocks}from"./chunk-KC6MMPE4.js";import{resultText}from"./chunk-3AZLUY5S.js";import"./chunk-DF3PM4W6.js";import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-OHP7IY34.js";
import"./chunk-UWNIGMYL.js";import{measureBundles}from"./chunk-5WLFZSAQ.js";import"./chunk-2LOTIORS.js";import"./chunk-37JQ4PCJ.js";import"./chunk-CTWHJXKN.js";import"./chunk-YIOD4MU4.js";
import"./chunk-XK5KY73I.js";import{openBundles}from"./chunk-3ST4G7SH.js";import"./chunk-MEHNFYYR.js";import"./chunk-IFLRWVL4.js";import"./chunk-OS2K6MNO.js";import"./chunk-4GXKXDVE.js";
import"./chunk-UXBAJ56S.js";import"./chunk-2YSNHYPP.js";import"./chunk-WMG4LUVD.js";import"./chunk-K4ILSBPL.js";import"./chunk-MTYS6RV2.js";import"./chunk-YZPUYZVQ.js";
import"./chunk-IPGKWHY7.js";import"./chunk-HKQNTRBG.js";import"./chunk-7H3UJHFH.js";import"./chunk-6NMUGKVD.js";import"./chunk-OTJDENOA.js";import"./chunk-UD6LZYDQ.js";
import"./chunk-M7DVOUOC.js";import"./chunk-4VZ7H7MI.js";import"./chunk-UAPO6GSI.js";import"./chunk-QPRB7HKE.js";import"./chunk-T4EZIGVO.js";import{colour,emitJson,note,print}from"./chunk-GARNSK23.js";
import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
