import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-XLLZO4KG.js";import{resultText}from"./chunk-O2K3EDZW.js";import"./chunk-MQRDHGXA.js";import"./chunk-FT3MNOPQ.js";import"./chunk-LTRQXQA6.js";
import"./chunk-4AKDPIEJ.js";import"./chunk-2N3TJ5AD.js";import{readResult}from"./chunk-R7EVWTYE.js";import{hasIdenticalArms,openBundles}from"./chunk-ODR3PWSO.js";import"./chunk-YHZ57IMN.js";
import"./chunk-IFLRWVL4.js";import"./chunk-WMLJ3TYI.js";import"./chunk-X3MHGWCI.js";import"./chunk-YJQBBSFS.js";import{observationsOf}from"./chunk-FYLLST45.js";import"./chunk-QTIET4CO.js";
import"./chunk-MHF2L2KX.js";import"./chunk-B56PNPFF.js";import"./chunk-5LLQOJZH.js";import"./chunk-EUVPWIGT.js";import"./chunk-6ZHWINQ5.js";import"./chunk-W6U3KV23.js";
import"./chunk-QYUD4L7B.js";import"./chunk-FFAJY6YC.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";import"./chunk-UAPO6GSI.js";import"./chunk-MQIPYS4G.js";
import"./chunk-J35QNIUW.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-GARNSK23.js";import{wrap}from"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";
import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
