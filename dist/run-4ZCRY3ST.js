import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-RTMCDAY5.js";import{Session}from"./chunk-YDBYCPEZ.js";import"./chunk-DBPK6NFF.js";import"./chunk-YLIE7O65.js";
import{resultText}from"./chunk-Z5CFT6O4.js";import"./chunk-4LSYYPVL.js";import"./chunk-QFHJTVHV.js";import"./chunk-6VV2PEAV.js";import"./chunk-HAGHUTYB.js";import{tripsGate}from"./chunk-WZAOD537.js";
import"./chunk-MBP6B3CR.js";import"./chunk-ZSNIUT4R.js";import"./chunk-NZ2LS4EA.js";import{openBundles}from"./chunk-OVB753OT.js";import"./chunk-Z7H3M2XY.js";import"./chunk-HL2TEXXM.js";
import"./chunk-OLCTN7SK.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-TFSM3YW2.js";import"./chunk-J3ERVYLG.js";import"./chunk-E3QQPSUI.js";
import{colour,emitJson,note,print}from"./chunk-Y6K4NZAW.js";import"./chunk-5NCROQKU.js";import"./chunk-BKPXIJ6M.js";import"./chunk-FJKIMEDG.js";import"./chunk-KHQNLM5E.js";
import"./chunk-NTEBD72Q.js";import"./chunk-JMIX6TXB.js";import"./chunk-7XVGWBH5.js";import"./chunk-BMFABFOM.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>Session.open(measuring,async session=>{
for(let bundle of bundles){let result=await session.measure(bundle);results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}\

`)}})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(({verdict,evidence})=>verdict==="confirmed"&&tripsGate(evidence,bundles.length));return exitStatusOf(measuring.signal,
results,tripped)}export{run};
