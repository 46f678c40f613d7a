import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-7WREJSOE.js";import{Session}from"./chunk-POC2QOCJ.js";import"./chunk-KYTV6H7Y.js";import"./chunk-XHKT6BJV.js";
import{resultText}from"./chunk-DAVHFM4O.js";import"./chunk-SDGTXGEH.js";import"./chunk-3WRHCZZZ.js";import"./chunk-OFKR3BZJ.js";import"./chunk-V4YZ5XMS.js";import{tripsGate}from"./chunk-SNFAWU2C.js";
import"./chunk-BXVM4O3Y.js";import"./chunk-5X6KX7K6.js";import"./chunk-NZ2LS4EA.js";import{openBundles}from"./chunk-OBAHIUF6.js";import"./chunk-RLYQS5SS.js";import"./chunk-WUWWWHEH.js";
import"./chunk-AFI636FY.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-EPBPSPPE.js";import"./chunk-HPMPCYB7.js";import"./chunk-E3QQPSUI.js";
import{colour,emitJson,note,print}from"./chunk-7AXOP36J.js";import"./chunk-GMJGZUTY.js";import"./chunk-BKPXIJ6M.js";import"./chunk-YXSHYWRJ.js";import"./chunk-NTJJ6W6Y.js";
import"./chunk-HBF2VTMW.js";import"./chunk-YB46HFDX.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>Session.open(measuring,async session=>{
for(let bundle of bundles){let result=await session.measure(bundle);results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}\

`)}})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(({verdict,evidence})=>verdict==="confirmed"&&tripsGate(evidence,bundles.length));return exitStatusOf(measuring.signal,
results,tripped)}export{run};
