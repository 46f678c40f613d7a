import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{blocks}from"./chunk-AFEHZRJA.js";import{resultText}from"./chunk-OYUTS4OY.js";import"./chunk-LC2JOFAC.js";import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-72X2TXW7.js";
import"./chunk-3MU376LB.js";import"./chunk-KQFTZDYJ.js";import{measureBundles}from"./chunk-F42TK4GN.js";import"./chunk-52MKOBCF.js";import"./chunk-Q72JXSEQ.js";import"./chunk-S5N76HMP.js";
import"./chunk-C4GTEAZQ.js";import"./chunk-N2KNDVCW.js";import{openBundles}from"./chunk-TT4QDFVJ.js";import"./chunk-ZZLXAJZL.js";import"./chunk-IFLRWVL4.js";import"./chunk-W7TWOCMW.js";
import"./chunk-2QR63GYX.js";import"./chunk-X3MHGWCI.js";import"./chunk-CS4TPJK7.js";import"./chunk-YJQBBSFS.js";import"./chunk-BXR7CBEX.js";import"./chunk-ZUIFDO56.js";
import"./chunk-3SULGCEO.js";import"./chunk-64RH3FFS.js";import"./chunk-5LLQOJZH.js";import"./chunk-DU4T5JBQ.js";import"./chunk-6ZHWINQ5.js";import"./chunk-QYUD4L7B.js";
import"./chunk-KGPGFH4C.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";import"./chunk-UAPO6GSI.js";import"./chunk-MQIPYS4G.js";import"./chunk-J35QNIUW.js";
import{colour,emitJson,note,print}from"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
