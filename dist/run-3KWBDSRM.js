import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{Session,exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-LEFKM72H.js";import"./chunk-HJL5Q35I.js";import"./chunk-RIMMNQNC.js";import{openBundles}from"./chunk-XG4FANYC.js";
import"./chunk-GETLZT2R.js";import{resultText,tripsGate}from"./chunk-NPW4OPKD.js";import"./chunk-73IHKJJ3.js";import"./chunk-6Q6N2NZ7.js";import{colour,emitJson,note,print}from"./chunk-IVMM5MRQ.js";
import"./chunk-U5NTJC3R.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>Session.open(measuring,async session=>{
for(let bundle of bundles){let result=await session.measure(bundle);results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}\

`)}})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(({verdict,evidence})=>verdict==="confirmed"&&tripsGate(evidence,bundles.length));return exitStatusOf(measuring.signal,
results,tripped)}export{run};
