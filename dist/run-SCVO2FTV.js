import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-VD6ZCMGY.js";import{Session}from"./chunk-G3URKZ2F.js";import"./chunk-OYOE2KK6.js";import"./chunk-MKGO6GMZ.js";
import{resultText}from"./chunk-SX6U5UGA.js";import"./chunk-4V754TMT.js";import"./chunk-WUSYRGNJ.js";import"./chunk-XKQAXLOS.js";import"./chunk-O4OTJS2E.js";import{tripsGate}from"./chunk-5SWGMORV.js";
import"./chunk-YH4DEJAW.js";import"./chunk-J3W4LRX5.js";import"./chunk-NZ2LS4EA.js";import{openBundles}from"./chunk-KE5XOH2O.js";import"./chunk-HJLLNNNO.js";import"./chunk-JOPEQ6HU.js";
import"./chunk-RHPGLZOV.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-3DUHPO3V.js";import"./chunk-NN2UUVLF.js";import"./chunk-E3QQPSUI.js";
import{colour,emitJson,note,print}from"./chunk-ERQBBKS5.js";import"./chunk-EMGZJB5B.js";import"./chunk-DBKQEEFX.js";import"./chunk-5O4PK5VJ.js";import"./chunk-UN3ROKCH.js";
import"./chunk-ZAWT4ZP5.js";import"./chunk-4PZP2PRQ.js";import"./chunk-7XVGWBH5.js";import"./chunk-U5NTJC3R.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>Session.open(measuring,async session=>{
for(let bundle of bundles){let result=await session.measure(bundle);results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}\

`)}})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(({verdict,evidence})=>verdict==="confirmed"&&tripsGate(evidence,bundles.length));return exitStatusOf(measuring.signal,
results,tripped)}export{run};
