import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{resultText}from"./chunk-KVVOIGK5.js";import{blocks}from"./chunk-JNT5PDUI.js";import"./chunk-5VPFMAII.js";import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-2R53LNIR.js";
import"./chunk-3MU376LB.js";import{measureBundles}from"./chunk-Y6FBMP5H.js";import"./chunk-CM3YSGJW.js";import"./chunk-Q72JXSEQ.js";import"./chunk-S4C35BPN.js";import"./chunk-RL2CAK5G.js";
import{openBundles}from"./chunk-563HDNF2.js";import"./chunk-UE4IEFEF.js";import"./chunk-IFLRWVL4.js";import"./chunk-2QR63GYX.js";import"./chunk-X3MHGWCI.js";import"./chunk-CS4TPJK7.js";
import"./chunk-YJQBBSFS.js";import"./chunk-ICNAKP6Y.js";import"./chunk-ZUIFDO56.js";import"./chunk-OPCYTY5H.js";import"./chunk-RNHNUH3S.js";import"./chunk-5LLQOJZH.js";
import"./chunk-Z7PWKPAE.js";import"./chunk-ZWL6CNIG.js";import"./chunk-QYUD4L7B.js";import"./chunk-KGPGFH4C.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";
import"./chunk-UAPO6GSI.js";import"./chunk-MQIPYS4G.js";import"./chunk-J35QNIUW.js";import{colour,emitJson,note,print}from"./chunk-HWHQTDDT.js";import"./chunk-4DNHCS4V.js";
import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
