import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-IXI2SM2A.js";import{blocks}from"./chunk-YLH3TZUB.js";import{resultText}from"./chunk-DY4LAG5C.js";import{measureBundles}from"./chunk-Y5GG3KMX.js";
import"./chunk-HR6YDMVH.js";import"./chunk-ULDLDOM6.js";import"./chunk-5XZLVBH3.js";import"./chunk-Q2OV2DA6.js";import"./chunk-RRKR3DOJ.js";import"./chunk-CAOG54WU.js";
import"./chunk-PGAPCD22.js";import"./chunk-D57GFDIM.js";import{openBundles}from"./chunk-VIXUMHQX.js";import"./chunk-GB6ZYDNF.js";import"./chunk-VT2C3RC3.js";import"./chunk-ZUIFDO56.js";
import"./chunk-C6WAFC72.js";import"./chunk-ZTUTAXIB.js";import"./chunk-IFLRWVL4.js";import"./chunk-M32F3LPX.js";import"./chunk-MD6JP5SH.js";import"./chunk-2LY3K2YF.js";
import"./chunk-EKDNJOY4.js";import"./chunk-FZOHDCWU.js";import"./chunk-WW3QJPN2.js";import"./chunk-IIQ5GXOK.js";import{colour,emitJson,note,print}from"./chunk-GARNSK23.js";
import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";
import"./chunk-BLWOXLUX.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
