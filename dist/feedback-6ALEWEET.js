import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-BBBHL66Q.js";import{entriesOf}from"./chunk-DZCYEA5B.js";import{resultText}from"./chunk-SX6U5UGA.js";import"./chunk-4V754TMT.js";import{readResult}from"./chunk-WUSYRGNJ.js";
import"./chunk-XKQAXLOS.js";import"./chunk-O4OTJS2E.js";import"./chunk-5SWGMORV.js";import"./chunk-YH4DEJAW.js";import"./chunk-J3W4LRX5.js";import"./chunk-NZ2LS4EA.js";
import{openBundles}from"./chunk-KE5XOH2O.js";import"./chunk-HJLLNNNO.js";import"./chunk-JOPEQ6HU.js";import"./chunk-RHPGLZOV.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";
import"./chunk-3DUHPO3V.js";import"./chunk-NN2UUVLF.js";import"./chunk-E3QQPSUI.js";import{colour,emitJson,note,print,warn}from"./chunk-ERQBBKS5.js";import{wrap}from"./chunk-EMGZJB5B.js";
import"./chunk-DBKQEEFX.js";import"./chunk-5O4PK5VJ.js";import"./chunk-UN3ROKCH.js";import"./chunk-ZAWT4ZP5.js";import"./chunk-4PZP2PRQ.js";import{count}from"./chunk-7XVGWBH5.js";
import{UserError}from"./chunk-U5NTJC3R.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)try{let result=await readResult(bundle);results.push(result),entries.push(...entriesOf(
result,bundle.hypotheses))}catch(error){if(!(error instanceof UserError))throw error;note(`error: ${error.message}`)}if(results.length===0)return 2;let{added}=await addToStore(options.calibrationStore,
entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.calibrationStore}`)].
join(`

`)),entries.length<bundles.length?2:0}export{feedback};
