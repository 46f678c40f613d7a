import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-NR2UGK35.js";import{resultText}from"./chunk-XYIK5EQO.js";import"./chunk-VGXRCVKP.js";import"./chunk-2TVXA7FR.js";import"./chunk-LTRQXQA6.js";
import"./chunk-GGKXMDFB.js";import"./chunk-ROZ2KRLT.js";import{readResult}from"./chunk-7TW5T5YN.js";import{hasIdenticalArms,openBundles}from"./chunk-AGX2G46Z.js";import"./chunk-ZHWZHTLR.js";
import"./chunk-IFLRWVL4.js";import"./chunk-DNBJ34A5.js";import"./chunk-YELWVALH.js";import"./chunk-YWWDT4HY.js";import{observationsOf}from"./chunk-QFTIZR3B.js";import"./chunk-CRMI2QC7.js";
import"./chunk-Q4OPSP4M.js";import"./chunk-NS4CELGJ.js";import"./chunk-TIZ77OAK.js";import"./chunk-4CYOR5D3.js";import"./chunk-CRZFNN3R.js";import"./chunk-ZSQ3B55A.js";
import"./chunk-SCHD3HR5.js";import"./chunk-7VTMJHVY.js";import"./chunk-447Y3WAB.js";import"./chunk-UAPO6GSI.js";import"./chunk-SCPH7UCF.js";import"./chunk-TJAYNSZO.js";
import{colour,emitJson,print,succeeds,warn}from"./chunk-HWHQTDDT.js";import{wrap}from"./chunk-4DNHCS4V.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import{count}from"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
