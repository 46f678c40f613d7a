import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-Q6FYZWHY.js";import"./chunk-LH7EZLP6.js";import"./chunk-LTRQXQA6.js";import{observationsOf}from"./chunk-7YE3LQ7U.js";import{resultText}from"./chunk-7NOTTQ2B.js";
import"./chunk-NZNLLQKO.js";import"./chunk-EZ5KA2IZ.js";import"./chunk-ULDLDOM6.js";import"./chunk-47MCLTOW.js";import"./chunk-YWWMXNBA.js";import"./chunk-47QF7RDL.js";
import{readResult}from"./chunk-7YHH6WIR.js";import"./chunk-BHPONC5Z.js";import"./chunk-VXM6ER3L.js";import{hasIdenticalArms,openBundles}from"./chunk-OIUTEIBI.js";import"./chunk-3XDFI3XK.js";
import"./chunk-V62O5774.js";import"./chunk-YMPOMOK3.js";import"./chunk-IFLRWVL4.js";import"./chunk-I6E4TBVQ.js";import"./chunk-MD6JP5SH.js";import"./chunk-DIYJVXNJ.js";
import"./chunk-MLPBTG2W.js";import"./chunk-AQVHNFVA.js";import"./chunk-IIQ5GXOK.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-GARNSK23.js";import{wrap}from"./chunk-XYCPR6BV.js";
import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-CSTIVXXK.js";import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";
import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
