import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-DGWOEOFK.js";import{entriesOf}from"./chunk-QCFFDW56.js";import{resultText}from"./chunk-KVMA2ONT.js";import"./chunk-DKDL4UYW.js";import{readResult}from"./chunk-NMIHE4P4.js";
import"./chunk-XH2LCBIR.js";import"./chunk-7K4WCWNS.js";import"./chunk-5QW2R2G4.js";import"./chunk-MBP6B3CR.js";import"./chunk-I2Y7CI7B.js";import"./chunk-NZ2LS4EA.js";
import{openBundles}from"./chunk-MWVF5E6T.js";import"./chunk-HBDFYCZ3.js";import"./chunk-7E7X5ZD2.js";import"./chunk-K3FGVLJF.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";
import"./chunk-S7T6FY2I.js";import"./chunk-422MSXYV.js";import"./chunk-E3QQPSUI.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-Y6K4NZAW.js";import{wrap}from"./chunk-5NCROQKU.js";
import"./chunk-BKPXIJ6M.js";import"./chunk-RRXDWM7R.js";import"./chunk-KHQNLM5E.js";import"./chunk-4OOTAMGF.js";import"./chunk-R4GIRQEG.js";import{count}from"./chunk-7XVGWBH5.js";
import"./chunk-BMFABFOM.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
entries.push(...entriesOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):
print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
