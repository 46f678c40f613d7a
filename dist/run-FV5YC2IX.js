import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-IHUD5P53.js";import{Session}from"./chunk-GVFALBCH.js";import"./chunk-VKKMIHFD.js";import"./chunk-AKGPTKQ7.js";
import"./chunk-JETFF2AV.js";import"./chunk-32I62YVE.js";import{resultText,tripsGate}from"./chunk-AADUYT5T.js";import"./chunk-36SPARCW.js";import{openBundles}from"./chunk-LGWYZWMG.js";
import"./chunk-FNDBMPRS.js";import"./chunk-7GRAV4KM.js";import"./chunk-T3QRKYUZ.js";import"./chunk-OWEDPRZF.js";import"./chunk-UAH53YOS.js";import"./chunk-KJZ72XO4.js";
import{colour,emitJson,note,print}from"./chunk-VRB5B2MB.js";import"./chunk-X2ZMEQYE.js";import"./chunk-U5NTJC3R.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>Session.open(measuring,async session=>{
for(let bundle of bundles){let result=await session.measure(bundle);results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}\

`)}})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(({verdict,evidence})=>verdict==="confirmed"&&tripsGate(evidence,bundles.length));return exitStatusOf(measuring.signal,
results,tripped)}export{run};
