import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-7DZJIBBI.js";import{blocks}from"./chunk-PILXHPCR.js";import{resultText}from"./chunk-6G6NSGAW.js";import{measureBundles}from"./chunk-U6XQSBUR.js";
import"./chunk-3GYTWAMF.js";import"./chunk-FSCRV3Q4.js";import"./chunk-5XZLVBH3.js";import"./chunk-GIRX6EEF.js";import"./chunk-LZYQB7R3.js";import"./chunk-HYRSMOZR.js";
import"./chunk-LXNEUW4N.js";import"./chunk-P7K4PGPV.js";import{openBundles}from"./chunk-YB3AIQJH.js";import"./chunk-6RWFHZKQ.js";import"./chunk-VT2C3RC3.js";import"./chunk-ZUIFDO56.js";
import"./chunk-AGDQ6SII.js";import"./chunk-WLZI75QS.js";import"./chunk-IFLRWVL4.js";import"./chunk-M32F3LPX.js";import"./chunk-MD6JP5SH.js";import"./chunk-J56V7YGP.js";
import"./chunk-EKDNJOY4.js";import"./chunk-2INYL7QH.js";import"./chunk-WW3QJPN2.js";import"./chunk-IIQ5GXOK.js";import{colour,emitJson,note,print}from"./chunk-GARNSK23.js";
import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";
import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
