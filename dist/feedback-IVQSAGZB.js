import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-VKFWPA5W.js";import"./chunk-TJ24EAP4.js";import{observationsOf}from"./chunk-GGMI2TRX.js";import{resultText}from"./chunk-VEGG54CV.js";import"./chunk-D6HXSUAU.js";
import"./chunk-ZLT7HNXI.js";import"./chunk-WC66SS2L.js";import{readResult}from"./chunk-74RMWN44.js";import{hasIdenticalArms,openBundles}from"./chunk-7V4IATHN.js";import"./chunk-M2AJRPW5.js";
import"./chunk-H2GZCPH7.js";import"./chunk-3HZYRXPT.js";import"./chunk-IFLRWVL4.js";import"./chunk-SAEQVCH6.js";import"./chunk-XCAV35ZC.js";import"./chunk-QY5SS7VW.js";
import"./chunk-XJLUT23M.js";import"./chunk-F5SX633Q.js";import"./chunk-Y7RMTCDM.js";import"./chunk-W6U3KV23.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-JQP2F35Y.js";
import{wrap}from"./chunk-KEMPIKDI.js";import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";import"./chunk-VNH5CUKT.js";import"./chunk-QKOX5DEC.js";import"./chunk-MDUYEPWJ.js";
import"./chunk-XIS7SCKW.js";import{count}from"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
