import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-VSRMGMNC.js";import"./chunk-BP5H6K4O.js";import{observationsOf}from"./chunk-X7ZIKMWT.js";import{resultText}from"./chunk-TLJMLKIS.js";import"./chunk-SQW3IEKE.js";
import"./chunk-P6F5FXQV.js";import"./chunk-C6DCJ5H3.js";import{readResult}from"./chunk-NJFIRNCC.js";import{hasIdenticalArms,openBundles}from"./chunk-3LKL2BNW.js";import"./chunk-M2AJRPW5.js";
import"./chunk-4HIMI2BN.js";import"./chunk-CNJOCXF5.js";import"./chunk-IFLRWVL4.js";import"./chunk-Q55UEB56.js";import"./chunk-SW7YXCL3.js";import"./chunk-QY5SS7VW.js";
import"./chunk-MTFPDLUI.js";import"./chunk-DZFX3YGB.js";import"./chunk-Y7RMTCDM.js";import"./chunk-KIHWGGLD.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-POXOWXJN.js";
import{wrap}from"./chunk-EJMSRZXD.js";import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";import"./chunk-VNH5CUKT.js";import"./chunk-QKOX5DEC.js";import"./chunk-MDUYEPWJ.js";
import"./chunk-XIS7SCKW.js";import{count}from"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
