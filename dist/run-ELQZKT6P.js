import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-XZ27YPNV.js";import{Session}from"./chunk-QJAUEOLX.js";import"./chunk-GBQTZVQZ.js";import"./chunk-XHKT6BJV.js";
import{resultText}from"./chunk-2VSJKQDC.js";import"./chunk-ZXLSQWAO.js";import"./chunk-QBQCF7M6.js";import"./chunk-PUQ2EWXD.js";import"./chunk-IA6FZAPR.js";import{tripsGate}from"./chunk-G63M53UK.js";
import"./chunk-BXVM4O3Y.js";import"./chunk-EZCX2X5W.js";import"./chunk-NZ2LS4EA.js";import{openBundles}from"./chunk-U6CZI2BN.js";import"./chunk-OKRO3RSG.js";import"./chunk-FM4NAUIS.js";
import"./chunk-DXCXWH2V.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-S5SLRGRX.js";import"./chunk-2BJDNOPT.js";import"./chunk-E3QQPSUI.js";
import{colour,emitJson,note,print}from"./chunk-YQJ3MEWA.js";import"./chunk-H63EEESG.js";import"./chunk-BKPXIJ6M.js";import"./chunk-FUGT6G3C.js";import"./chunk-NTJJ6W6Y.js";
import"./chunk-IWFPY7WR.js";import"./chunk-72IN4MIB.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>Session.open(measuring,async session=>{
for(let bundle of bundles){let result=await session.measure(bundle);results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}\

`)}})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(({verdict,evidence})=>verdict==="confirmed"&&tripsGate(evidence,bundles.length));return exitStatusOf(measuring.signal,
results,tripped)}export{run};
