import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-IUQ5EWFN.js";import{resultText}from"./chunk-RPA43AWP.js";import"./chunk-JTU6OA65.js";import"./chunk-TVNL45NJ.js";import{readResult}from"./chunk-XCKB4SQ5.js";
import{hasIdenticalArms,openBundles}from"./chunk-EVDU42GM.js";import"./chunk-T3LLAYI4.js";import"./chunk-BDJSUGVA.js";import"./chunk-HXWP6RDJ.js";import"./chunk-PLOTJBKG.js";
import"./chunk-TMJB3YOK.js";import"./chunk-FN24LROS.js";import"./chunk-LTRQXQA6.js";import"./chunk-D5NZXT5Q.js";import"./chunk-7R5ZQJC3.js";import"./chunk-73QWYJKP.js";
import"./chunk-Q52YMCIK.js";import{observationsOf}from"./chunk-7JF42WGD.js";import"./chunk-XZRKNECY.js";import"./chunk-PNGFG442.js";import"./chunk-OJODXLC3.js";import"./chunk-E6IAYBST.js";
import"./chunk-XCH4KTX3.js";import"./chunk-GNP624RQ.js";import"./chunk-26DHXUMV.js";import"./chunk-N4DUGFGS.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-YEF2QZCS.js";
import{wrap}from"./chunk-4DNHCS4V.js";import"./chunk-HXBDDRVL.js";import"./chunk-GCUEACK3.js";import"./chunk-3CTIK5V3.js";import"./chunk-RFK2DKAD.js";import"./chunk-SBPCMMTT.js";
import"./chunk-6VBZTIQG.js";import"./chunk-ACGPKJJ5.js";import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-ZPCWBZDT.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
