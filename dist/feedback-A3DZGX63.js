import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-ZUUCFPSB.js";import"./chunk-2OH3HZKE.js";import{resultText}from"./chunk-ST2XCCFA.js";import"./chunk-DF3PM4W6.js";import"./chunk-LTRQXQA6.js";
import"./chunk-OQLGU3FG.js";import"./chunk-37JQ4PCJ.js";import"./chunk-6YMBS26I.js";import{readResult}from"./chunk-QCLD73TF.js";import{hasIdenticalArms,openBundles}from"./chunk-65TM6K2U.js";
import"./chunk-DXBHD5H3.js";import"./chunk-IFLRWVL4.js";import"./chunk-YMBXROBK.js";import"./chunk-4GXKXDVE.js";import"./chunk-UXBAJ56S.js";import"./chunk-WMG4LUVD.js";
import{observationsOf}from"./chunk-5I4PEP6C.js";import"./chunk-XZQVX2CZ.js";import"./chunk-DRCOALKX.js";import"./chunk-X4ALAUBH.js";import"./chunk-4LLQEKBW.js";import"./chunk-7H3UJHFH.js";
import"./chunk-6NMUGKVD.js";import"./chunk-A4HPIQEQ.js";import"./chunk-UD6LZYDQ.js";import"./chunk-M7DVOUOC.js";import"./chunk-4VZ7H7MI.js";import"./chunk-UAPO6GSI.js";
import"./chunk-QPRB7HKE.js";import"./chunk-T4EZIGVO.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-GARNSK23.js";import{wrap}from"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";
import"./chunk-HXBDDRVL.js";import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
