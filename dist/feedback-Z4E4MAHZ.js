import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-EGXA6TEA.js";import"./chunk-YBWISCXF.js";import"./chunk-LTRQXQA6.js";import{observationsOf}from"./chunk-NKTCXDC3.js";import{resultText}from"./chunk-VMMK26P5.js";
import"./chunk-6J72HVAD.js";import"./chunk-BTOJTLWO.js";import"./chunk-2YX5I7AN.js";import"./chunk-DWL6H7NE.js";import"./chunk-PWFLNWYB.js";import"./chunk-EHHD3TEG.js";
import{readResult}from"./chunk-LEI7H5R7.js";import"./chunk-XJ6QBE75.js";import"./chunk-VXM6ER3L.js";import{hasIdenticalArms,openBundles}from"./chunk-FYOGUGMZ.js";import"./chunk-LC3JITOJ.js";
import"./chunk-QR6SAUO3.js";import"./chunk-2JO2LSPA.js";import"./chunk-KQBXB4UB.js";import"./chunk-IFLRWVL4.js";import"./chunk-SBHYJM7T.js";import"./chunk-GC22KEYW.js";
import"./chunk-7VLDUFCA.js";import"./chunk-BSYUGINH.js";import"./chunk-6SJQL3GQ.js";import"./chunk-KKGKU4GG.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-GARNSK23.js";
import{wrap}from"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-EG4ATTDJ.js";import"./chunk-UAPO6GSI.js";import"./chunk-IB7RX6GC.js";
import"./chunk-WQRQDF27.js";import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
