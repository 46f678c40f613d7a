import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-6LEYQPCC.js";import{entriesOf}from"./chunk-3YBS6FJH.js";import{readResult}from"./chunk-32I62YVE.js";import{resultText}from"./chunk-AADUYT5T.js";import"./chunk-36SPARCW.js";
import{openBundles}from"./chunk-LGWYZWMG.js";import"./chunk-FNDBMPRS.js";import"./chunk-7GRAV4KM.js";import"./chunk-T3QRKYUZ.js";import"./chunk-OWEDPRZF.js";import"./chunk-UAH53YOS.js";
import"./chunk-KJZ72XO4.js";import{colour,emitJson,note,print,warn}from"./chunk-VRB5B2MB.js";import{count,wrap}from"./chunk-X2ZMEQYE.js";import{UserError}from"./chunk-U5NTJC3R.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)try{let result=readResult(bundle);results.push(result),entries.push(...entriesOf(result,
bundle.hypotheses))}catch(error){if(!(error instanceof UserError))throw error;note(`error: ${error.message}`)}if(results.length===0)return 2;let{added}=await addToStore(options.calibrationStore,entries,
warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.calibrationStore}`)].join(
`

`)),entries.length<bundles.length?2:0}export{feedback};
