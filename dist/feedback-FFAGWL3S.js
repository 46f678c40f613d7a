import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-5NV6B2XI.js";import"./chunk-TGEVDNIX.js";import"./chunk-LTRQXQA6.js";import{observationsOf}from"./chunk-CFL3MKBY.js";import{resultText}from"./chunk-DY4LAG5C.js";
import"./chunk-HR6YDMVH.js";import"./chunk-ULDLDOM6.js";import"./chunk-5XZLVBH3.js";import"./chunk-Q2OV2DA6.js";import{readResult}from"./chunk-CAOG54WU.js";import"./chunk-D57GFDIM.js";
import{hasIdenticalArms,openBundles}from"./chunk-VIXUMHQX.js";import"./chunk-GB6ZYDNF.js";import"./chunk-C6WAFC72.js";import"./chunk-ZTUTAXIB.js";import"./chunk-IFLRWVL4.js";
import"./chunk-M32F3LPX.js";import"./chunk-MD6JP5SH.js";import"./chunk-2LY3K2YF.js";import"./chunk-EKDNJOY4.js";import"./chunk-FZOHDCWU.js";import"./chunk-WW3QJPN2.js";
import"./chunk-IIQ5GXOK.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-GARNSK23.js";import{wrap}from"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";
import"./chunk-CSTIVXXK.js";import"./chunk-UAPO6GSI.js";import"./chunk-BXO567XP.js";import"./chunk-BLWOXLUX.js";import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
