import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-LCLSFOEV.js";import{Session}from"./chunk-3TX45CEU.js";import"./chunk-ZX7RW7OF.js";import"./chunk-B42FBZYU.js";
import"./chunk-HJWOYJAA.js";import"./chunk-OBEUSKFZ.js";import{resultText,tripsGate}from"./chunk-MYONXGNR.js";import"./chunk-36SPARCW.js";import{openBundles}from"./chunk-6IL24KWP.js";
import"./chunk-EV2UK5UO.js";import"./chunk-IYSLMY3S.js";import"./chunk-NCDQBMRM.js";import"./chunk-CYG4ZHN2.js";import"./chunk-UAH53YOS.js";import"./chunk-BTZ3O3E5.js";
import{colour,emitJson,note,print}from"./chunk-VRB5B2MB.js";import"./chunk-X2ZMEQYE.js";import"./chunk-U5NTJC3R.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>Session.open(measuring,async session=>{
for(let bundle of bundles){let result=await session.measure(bundle);results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}\

`)}})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(({verdict,evidence})=>verdict==="confirmed"&&tripsGate(evidence,bundles.length));return exitStatusOf(measuring.signal,
results,tripped)}export{run};
