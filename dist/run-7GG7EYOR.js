import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-CVAJT34P.js";import{blocks}from"./chunk-IXYQ2QMO.js";import{resultText}from"./chunk-VY56ULLH.js";import{measureBundles}from"./chunk-62RDFJWP.js";
import"./chunk-76YDRTCY.js";import"./chunk-ULDLDOM6.js";import"./chunk-5XZLVBH3.js";import"./chunk-WIKTLYZ6.js";import"./chunk-5C4Z5Y7H.js";import"./chunk-P6ZJG72A.js";
import"./chunk-HVZA6SYN.js";import"./chunk-CJ3AGUWP.js";import{openBundles}from"./chunk-6NB455FJ.js";import"./chunk-ZR4OJPGZ.js";import"./chunk-VT2C3RC3.js";import"./chunk-ZUIFDO56.js";
import"./chunk-J4SE4YYC.js";import"./chunk-OKSVGPOI.js";import"./chunk-IFLRWVL4.js";import"./chunk-M32F3LPX.js";import"./chunk-MD6JP5SH.js";import"./chunk-PCDECZLD.js";
import"./chunk-EKDNJOY4.js";import"./chunk-2INYL7QH.js";import"./chunk-WW3QJPN2.js";import"./chunk-IIQ5GXOK.js";import{colour,emitJson,note,print}from"./chunk-GARNSK23.js";
import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";
import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
