import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-QWKUN2ZQ.js";import{Session}from"./chunk-NX23LQXG.js";import"./chunk-IP6OYMFR.js";import"./chunk-YLIE7O65.js";
import{resultText}from"./chunk-KVMA2ONT.js";import"./chunk-DKDL4UYW.js";import"./chunk-NMIHE4P4.js";import"./chunk-XH2LCBIR.js";import"./chunk-7K4WCWNS.js";import{tripsGate}from"./chunk-5QW2R2G4.js";
import"./chunk-MBP6B3CR.js";import"./chunk-I2Y7CI7B.js";import"./chunk-NZ2LS4EA.js";import{openBundles}from"./chunk-MWVF5E6T.js";import"./chunk-HBDFYCZ3.js";import"./chunk-7E7X5ZD2.js";
import"./chunk-K3FGVLJF.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-S7T6FY2I.js";import"./chunk-422MSXYV.js";import"./chunk-E3QQPSUI.js";
import{colour,emitJson,note,print}from"./chunk-Y6K4NZAW.js";import"./chunk-5NCROQKU.js";import"./chunk-BKPXIJ6M.js";import"./chunk-RRXDWM7R.js";import"./chunk-KHQNLM5E.js";
import"./chunk-4OOTAMGF.js";import"./chunk-R4GIRQEG.js";import"./chunk-7XVGWBH5.js";import"./chunk-BMFABFOM.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>Session.open(measuring,async session=>{
for(let bundle of bundles){let result=await session.measure(bundle);results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}\

`)}})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(({verdict,evidence})=>verdict==="confirmed"&&tripsGate(evidence,bundles.length));return exitStatusOf(measuring.signal,
results,tripped)}export{run};
