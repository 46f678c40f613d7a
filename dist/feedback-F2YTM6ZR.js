import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-4GI43OOM.js";import{entriesOf}from"./chunk-WP5BXKD3.js";import{resultText}from"./chunk-DAVHFM4O.js";import"./chunk-SDGTXGEH.js";import{readResult}from"./chunk-3WRHCZZZ.js";
import"./chunk-OFKR3BZJ.js";import"./chunk-V4YZ5XMS.js";import"./chunk-SNFAWU2C.js";import"./chunk-BXVM4O3Y.js";import"./chunk-5X6KX7K6.js";import"./chunk-NZ2LS4EA.js";
import{openBundles}from"./chunk-OBAHIUF6.js";import"./chunk-RLYQS5SS.js";import"./chunk-WUWWWHEH.js";import"./chunk-AFI636FY.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";
import"./chunk-EPBPSPPE.js";import"./chunk-HPMPCYB7.js";import"./chunk-E3QQPSUI.js";import{colour,emitJson,note,print,warn}from"./chunk-7AXOP36J.js";import{wrap}from"./chunk-GMJGZUTY.js";
import"./chunk-BKPXIJ6M.js";import"./chunk-YXSHYWRJ.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-HBF2VTMW.js";import"./chunk-YB46HFDX.js";import{count}from"./chunk-7XVGWBH5.js";
import{UserError}from"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)try{let result=await readResult(bundle);results.push(result),entries.push(...entriesOf(
result,bundle.hypotheses))}catch(error){if(!(error instanceof UserError))throw error;note(`error: ${error.message}`)}if(results.length===0)return 2;let{added}=await addToStore(options.calibrationStore,
entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.calibrationStore}`)].
join(`

`)),entries.length<bundles.length?2:0}export{feedback};
