import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-5ZQMTW4K.js";import{blocks}from"./chunk-QBAWN4AT.js";import{resultText}from"./chunk-S2IVM3GK.js";import{measureBundles}from"./chunk-5VJ4EYH4.js";
import"./chunk-7M55OQAB.js";import"./chunk-JX7HLRY2.js";import"./chunk-P6F5FXQV.js";import"./chunk-UHHMQT26.js";import"./chunk-GVUTBVMR.js";import"./chunk-EHMU2Q3O.js";
import"./chunk-UKY2DKXW.js";import"./chunk-G4FWZEKZ.js";import{openBundles}from"./chunk-YY7K5L6I.js";import"./chunk-PTCOLAJ6.js";import"./chunk-KJVYQR5J.js";import"./chunk-J2NRJWEE.js";
import"./chunk-BIGEWKT2.js";import"./chunk-VCRP6ACA.js";import"./chunk-IFLRWVL4.js";import"./chunk-GHTR66IA.js";import"./chunk-Y7RMTCDM.js";import"./chunk-ZFOZOLJY.js";
import"./chunk-DZFX3YGB.js";import"./chunk-VE2YIPTI.js";import"./chunk-KIHWGGLD.js";import"./chunk-WQXVB5TZ.js";import{colour,emitJson,note,print}from"./chunk-XSIC343E.js";
import"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-MDUYEPWJ.js";import"./chunk-VNH5CUKT.js";import"./chunk-W6XG4UK2.js";
import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
