import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-E6WTOTHY.js";import{Session}from"./chunk-FUK5QKEE.js";import"./chunk-YBHT7EZC.js";import"./chunk-XHKT6BJV.js";
import{resultText}from"./chunk-IEJVC44P.js";import"./chunk-2TFHOS4I.js";import"./chunk-X6UWMQGR.js";import"./chunk-2L2ZX2CI.js";import"./chunk-5GO3MNLG.js";import{tripsGate}from"./chunk-YHF5IRLV.js";
import"./chunk-BXVM4O3Y.js";import"./chunk-DOHMP75P.js";import"./chunk-NZ2LS4EA.js";import{openBundles}from"./chunk-DUEBPFEU.js";import"./chunk-Y6K32LSM.js";import"./chunk-EHQTDSPE.js";
import"./chunk-XU6Y7VO6.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-QG3JRVXY.js";import"./chunk-NJDQRHHK.js";import"./chunk-E3QQPSUI.js";
import{colour,emitJson,note,print}from"./chunk-CKWBHX4X.js";import"./chunk-CFMG35XB.js";import"./chunk-BKPXIJ6M.js";import"./chunk-UUJGI63M.js";import"./chunk-NTJJ6W6Y.js";
import"./chunk-PSZJSOZM.js";import"./chunk-BB3WSJ2S.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>Session.open(measuring,async session=>{
for(let bundle of bundles){let result=await session.measure(bundle);results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}\

`)}})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(({verdict,evidence})=>verdict==="confirmed"&&tripsGate(evidence,bundles.length));return exitStatusOf(measuring.signal,
results,tripped)}export{run};
