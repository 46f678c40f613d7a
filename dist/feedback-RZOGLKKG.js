import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-ZC4J22CN.js";import{entriesOf}from"./chunk-AKKVCOI2.js";import{resultText}from"./chunk-IEJVC44P.js";import"./chunk-2TFHOS4I.js";import{readResult}from"./chunk-X6UWMQGR.js";
import"./chunk-2L2ZX2CI.js";import"./chunk-5GO3MNLG.js";import"./chunk-YHF5IRLV.js";import"./chunk-BXVM4O3Y.js";import"./chunk-DOHMP75P.js";import"./chunk-NZ2LS4EA.js";
import{openBundles}from"./chunk-DUEBPFEU.js";import"./chunk-Y6K32LSM.js";import"./chunk-EHQTDSPE.js";import"./chunk-XU6Y7VO6.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";
import"./chunk-QG3JRVXY.js";import"./chunk-NJDQRHHK.js";import"./chunk-E3QQPSUI.js";import{colour,emitJson,note,print,warn}from"./chunk-CKWBHX4X.js";import{wrap}from"./chunk-CFMG35XB.js";
import"./chunk-BKPXIJ6M.js";import"./chunk-UUJGI63M.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-PSZJSOZM.js";import"./chunk-BB3WSJ2S.js";import{count}from"./chunk-7XVGWBH5.js";
import{UserError}from"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)try{let result=await readResult(bundle);results.push(result),entries.push(...entriesOf(
result,bundle.hypotheses))}catch(error){if(!(error instanceof UserError))throw error;note(`error: ${error.message}`)}if(results.length===0)return 2;let{added}=await addToStore(options.calibrationStore,
entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.calibrationStore}`)].
join(`

`)),entries.length<bundles.length?2:0}export{feedback};
