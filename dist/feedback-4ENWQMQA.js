import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-PULQ7LDC.js";import"./chunk-DWCEOGUI.js";import{observationsOf}from"./chunk-ZHAHL5SE.js";import{resultText}from"./chunk-S2IVM3GK.js";import"./chunk-7M55OQAB.js";
import"./chunk-JX7HLRY2.js";import"./chunk-P6F5FXQV.js";import"./chunk-UHHMQT26.js";import{readResult}from"./chunk-EHMU2Q3O.js";import"./chunk-G4FWZEKZ.js";import{hasIdenticalArms,
openBundles}from"./chunk-YY7K5L6I.js";import"./chunk-PTCOLAJ6.js";import"./chunk-BIGEWKT2.js";import"./chunk-VCRP6ACA.js";import"./chunk-IFLRWVL4.js";import"./chunk-GHTR66IA.js";
import"./chunk-Y7RMTCDM.js";import"./chunk-ZFOZOLJY.js";import"./chunk-DZFX3YGB.js";import"./chunk-VE2YIPTI.js";import"./chunk-KIHWGGLD.js";import"./chunk-WQXVB5TZ.js";
import{colour,emitJson,print,succeeds,warn}from"./chunk-XSIC343E.js";import{wrap}from"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-MDUYEPWJ.js";
import"./chunk-VNH5CUKT.js";import"./chunk-W6XG4UK2.js";import"./chunk-XIS7SCKW.js";import{count}from"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
