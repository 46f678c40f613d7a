import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-U6NGCGNP.js";import{resultText}from"./chunk-KVVOIGK5.js";import"./chunk-2ETMTGZ4.js";import"./chunk-5VPFMAII.js";import"./chunk-LTRQXQA6.js";
import"./chunk-CM3YSGJW.js";import"./chunk-Q72JXSEQ.js";import{readResult}from"./chunk-RL2CAK5G.js";import{hasIdenticalArms,openBundles}from"./chunk-563HDNF2.js";import"./chunk-UE4IEFEF.js";
import"./chunk-IFLRWVL4.js";import"./chunk-2QR63GYX.js";import"./chunk-X3MHGWCI.js";import"./chunk-YJQBBSFS.js";import{observationsOf}from"./chunk-LAXT2C2C.js";import"./chunk-ICNAKP6Y.js";
import"./chunk-OPCYTY5H.js";import"./chunk-RNHNUH3S.js";import"./chunk-5LLQOJZH.js";import"./chunk-Z7PWKPAE.js";import"./chunk-ZWL6CNIG.js";import"./chunk-QYUD4L7B.js";
import"./chunk-KGPGFH4C.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";import"./chunk-UAPO6GSI.js";import"./chunk-MQIPYS4G.js";import"./chunk-J35QNIUW.js";
import{colour,emitJson,print,succeeds,warn}from"./chunk-HWHQTDDT.js";import{wrap}from"./chunk-4DNHCS4V.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import{count}from"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...observationsOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.
calibrationStore,entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.
calibrationStore}`)].join(`

`)),entries.length<bundles.length?2:0}export{feedback};
