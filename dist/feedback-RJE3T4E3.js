import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-3JZQ4ZSL.js";import"./chunk-JQXL45OC.js";import"./chunk-LTRQXQA6.js";import{observationsOf}from"./chunk-IOKU673E.js";import{resultText}from"./chunk-DGG3QUWW.js";
import"./chunk-6J72HVAD.js";import"./chunk-RVCMLGW5.js";import"./chunk-7UA6Y673.js";import"./chunk-DWL6H7NE.js";import"./chunk-6BLWO365.js";import"./chunk-4FBHVUOU.js";
import{readResult}from"./chunk-N7MT3FMA.js";import"./chunk-KYRAR5QE.js";import"./chunk-VXM6ER3L.js";import{hasIdenticalArms,openBundles}from"./chunk-24XQNNDH.js";import"./chunk-I56X7QS7.js";
import"./chunk-G6NBDICW.js";import"./chunk-44DAVRUZ.js";import"./chunk-IFLRWVL4.js";import"./chunk-SBHYJM7T.js";import"./chunk-GC22KEYW.js";import"./chunk-7VLDUFCA.js";
import"./chunk-NQUNQ7GB.js";import"./chunk-6SJQL3GQ.js";import"./chunk-FOM7USVN.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-GARNSK23.js";import{wrap}from"./chunk-XYCPR6BV.js";
import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-EG4ATTDJ.js";import"./chunk-UAPO6GSI.js";import"./chunk-IB7RX6GC.js";import"./chunk-WQRQDF27.js";
import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
