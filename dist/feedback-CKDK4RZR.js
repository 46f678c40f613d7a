import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-MTKKLP5E.js";import{resultText}from"./chunk-XMZNIWAB.js";import"./chunk-TSVN5VIC.js";import"./chunk-WYRL2USF.js";import{readResult}from"./chunk-RTKVZOYF.js";
import{hasIdenticalArms,openBundles}from"./chunk-2MEXDTZ2.js";import"./chunk-KDEX4I6H.js";import"./chunk-F3NBPMBZ.js";import"./chunk-XRMJCLK2.js";import"./chunk-PLOTJBKG.js";
import"./chunk-NVR5BYHZ.js";import"./chunk-Q7F2GCYC.js";import"./chunk-LTRQXQA6.js";import"./chunk-E2OUHCXJ.js";import"./chunk-KJQ3DT5M.js";import"./chunk-X46B3LJ3.js";
import"./chunk-Q52YMCIK.js";import{observationsOf}from"./chunk-44266WSG.js";import"./chunk-VXVRIU2D.js";import"./chunk-3VY4NKGE.js";import"./chunk-5TKYX7E3.js";import"./chunk-FDJWGDPP.js";
import"./chunk-RDGYZD2L.js";import"./chunk-KIJVEIL5.js";import"./chunk-NPBO3LTL.js";import"./chunk-C6IDDIKC.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-WGMONUEY.js";
import{wrap}from"./chunk-WBRAKZ64.js";import"./chunk-HXBDDRVL.js";import"./chunk-6ZZYJLKK.js";import"./chunk-2LLLSBA5.js";import"./chunk-SBPCMMTT.js";import"./chunk-I7BNKQ3G.js";
import"./chunk-5TSMUGW4.js";import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
