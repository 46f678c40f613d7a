import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-QTVS5BMK.js";import"./chunk-YQIMIADF.js";import{observationsOf}from"./chunk-MAVQW2GI.js";import{resultText}from"./chunk-HBOCP543.js";import"./chunk-7D7YDQUR.js";
import"./chunk-B5XW4KZL.js";import"./chunk-P6F5FXQV.js";import"./chunk-KBZPARNH.js";import{readResult}from"./chunk-NYCWVXCU.js";import"./chunk-6J2TH2MZ.js";import{hasIdenticalArms,
openBundles}from"./chunk-TKV6EI6W.js";import"./chunk-EF676DK3.js";import"./chunk-QSOK26ET.js";import"./chunk-42GG4VJ5.js";import"./chunk-IFLRWVL4.js";import"./chunk-ZQOEJ7O6.js";
import"./chunk-PET4DR3Z.js";import"./chunk-FW4XWWR5.js";import"./chunk-DZFX3YGB.js";import"./chunk-7B365S4L.js";import"./chunk-SCNJNH3A.js";import"./chunk-QC7CTQYD.js";
import{colour,emitJson,print,succeeds,warn}from"./chunk-XSIC343E.js";import{wrap}from"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-KLLNJREX.js";
import"./chunk-VNH5CUKT.js";import"./chunk-RMV3RKIE.js";import"./chunk-VXIXB232.js";import{count}from"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
