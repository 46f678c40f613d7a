import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-M3OYJGUV.js";import{entriesOf}from"./chunk-YQH5Q6KK.js";import{resultText}from"./chunk-2VSJKQDC.js";import"./chunk-ZXLSQWAO.js";import{readResult}from"./chunk-QBQCF7M6.js";
import"./chunk-PUQ2EWXD.js";import"./chunk-IA6FZAPR.js";import"./chunk-G63M53UK.js";import"./chunk-BXVM4O3Y.js";import"./chunk-EZCX2X5W.js";import"./chunk-NZ2LS4EA.js";
import{openBundles}from"./chunk-U6CZI2BN.js";import"./chunk-OKRO3RSG.js";import"./chunk-FM4NAUIS.js";import"./chunk-DXCXWH2V.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";
import"./chunk-S5SLRGRX.js";import"./chunk-2BJDNOPT.js";import"./chunk-E3QQPSUI.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-YQJ3MEWA.js";import{wrap}from"./chunk-H63EEESG.js";
import"./chunk-BKPXIJ6M.js";import"./chunk-FUGT6G3C.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-IWFPY7WR.js";import"./chunk-72IN4MIB.js";import{count}from"./chunk-7XVGWBH5.js";
import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
entries.push(...entriesOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):
print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
