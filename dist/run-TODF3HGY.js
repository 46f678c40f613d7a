import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{resultText}from"./chunk-O2K3EDZW.js";import{blocks}from"./chunk-SNNJH5KP.js";import"./chunk-FT3MNOPQ.js";import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-PDEF73J5.js";
import"./chunk-4NZZNJMS.js";import{measureBundles}from"./chunk-7OYPY3MH.js";import"./chunk-4AKDPIEJ.js";import"./chunk-2N3TJ5AD.js";import"./chunk-K72VP62D.js";import"./chunk-R7EVWTYE.js";
import{openBundles}from"./chunk-ODR3PWSO.js";import"./chunk-YHZ57IMN.js";import"./chunk-IFLRWVL4.js";import"./chunk-WMLJ3TYI.js";import"./chunk-X3MHGWCI.js";import"./chunk-GKXBCIRK.js";
import"./chunk-YJQBBSFS.js";import"./chunk-QTIET4CO.js";import"./chunk-ZUIFDO56.js";import"./chunk-MHF2L2KX.js";import"./chunk-B56PNPFF.js";import"./chunk-5LLQOJZH.js";
import"./chunk-EUVPWIGT.js";import"./chunk-6ZHWINQ5.js";import"./chunk-W6U3KV23.js";import"./chunk-QYUD4L7B.js";import"./chunk-FFAJY6YC.js";import"./chunk-H7USG6FV.js";
import"./chunk-SFA6WHO4.js";import"./chunk-UAPO6GSI.js";import"./chunk-MQIPYS4G.js";import"./chunk-J35QNIUW.js";import{colour,emitJson,note,print}from"./chunk-GARNSK23.js";
import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
