import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-2JQO5VPW.js";import{blocks}from"./chunk-PCWEBXX7.js";import{measureBundles}from"./chunk-U2UW7MJX.js";import{resultText}from"./chunk-TLJMLKIS.js";
import"./chunk-SQW3IEKE.js";import"./chunk-P6F5FXQV.js";import"./chunk-C6DCJ5H3.js";import"./chunk-N52XGGX7.js";import"./chunk-NJFIRNCC.js";import"./chunk-VMFH4NRK.js";
import{openBundles}from"./chunk-3LKL2BNW.js";import"./chunk-M2AJRPW5.js";import"./chunk-4HIMI2BN.js";import"./chunk-KJVYQR5J.js";import"./chunk-J2NRJWEE.js";import"./chunk-CNJOCXF5.js";
import"./chunk-IFLRWVL4.js";import"./chunk-Q55UEB56.js";import"./chunk-SW7YXCL3.js";import"./chunk-QY5SS7VW.js";import"./chunk-MTFPDLUI.js";import"./chunk-DZFX3YGB.js";
import"./chunk-Y7RMTCDM.js";import"./chunk-KIHWGGLD.js";import{colour,emitJson,note,print}from"./chunk-POXOWXJN.js";import"./chunk-EJMSRZXD.js";import"./chunk-52E5FMBJ.js";
import"./chunk-QJOVNG5M.js";import"./chunk-VNH5CUKT.js";import"./chunk-QKOX5DEC.js";import"./chunk-MDUYEPWJ.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
