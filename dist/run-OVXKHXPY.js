import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-G2U23WSC.js";import{blocks}from"./chunk-O3VNSSI3.js";import{resultText}from"./chunk-HBOCP543.js";import{measureBundles}from"./chunk-ADZ2TMP7.js";
import"./chunk-7D7YDQUR.js";import"./chunk-B5XW4KZL.js";import"./chunk-P6F5FXQV.js";import"./chunk-KBZPARNH.js";import"./chunk-LL4FQUC4.js";import"./chunk-NYCWVXCU.js";
import"./chunk-UKY2DKXW.js";import"./chunk-6J2TH2MZ.js";import{openBundles}from"./chunk-TKV6EI6W.js";import"./chunk-EF676DK3.js";import"./chunk-KWH4JX5R.js";import"./chunk-J2NRJWEE.js";
import"./chunk-QSOK26ET.js";import"./chunk-42GG4VJ5.js";import"./chunk-IFLRWVL4.js";import"./chunk-ZQOEJ7O6.js";import"./chunk-PET4DR3Z.js";import"./chunk-FW4XWWR5.js";
import"./chunk-DZFX3YGB.js";import"./chunk-7B365S4L.js";import"./chunk-SCNJNH3A.js";import"./chunk-QC7CTQYD.js";import{colour,emitJson,note,print}from"./chunk-XSIC343E.js";
import"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-KLLNJREX.js";import"./chunk-VNH5CUKT.js";import"./chunk-RMV3RKIE.js";
import"./chunk-VXIXB232.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
