import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{readResult}from"./chunk-RIMMNQNC.js";import{openBundles}from"./chunk-XG4FANYC.js";import"./chunk-GETLZT2R.js";import{addToStore,entriesOf}from"./chunk-YTC6Y7IT.js";import{
resultText}from"./chunk-NPW4OPKD.js";import"./chunk-73IHKJJ3.js";import"./chunk-6Q6N2NZ7.js";import{colour,count,emitJson,note,print,warn,wrap}from"./chunk-IVMM5MRQ.js";import{
UserError}from"./chunk-U5NTJC3R.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)try{let result=readResult(bundle);results.push(result),entries.push(...entriesOf(result,
bundle.hypotheses))}catch(error){if(!(error instanceof UserError))throw error;note(`error: ${error.message}`)}if(results.length===0)return 2;let{added}=await addToStore(options.calibrationStore,entries,
warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.calibrationStore}`)].join(
`

`)),entries.length<bundles.length?2:0}export{feedback};
