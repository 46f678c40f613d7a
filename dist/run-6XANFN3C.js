import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-RSOADEAM.js";import{blocks}from"./chunk-SGED7PKX.js";import{resultText}from"./chunk-TXEOFLN5.js";import{measureBundles}from"./chunk-3EQU3EEF.js";
import"./chunk-PAUGIBI3.js";import"./chunk-P6F5FXQV.js";import"./chunk-3BIKYE7K.js";import"./chunk-D6EUBPDX.js";import"./chunk-55ZXDBTM.js";import"./chunk-CMX5WO7V.js";
import"./chunk-VMFH4NRK.js";import{openBundles}from"./chunk-2C3MFN4Z.js";import"./chunk-BZYW5TGQ.js";import"./chunk-KJVYQR5J.js";import"./chunk-J2NRJWEE.js";import"./chunk-I5G2Q7GV.js";
import"./chunk-KQBMBT7P.js";import"./chunk-IFLRWVL4.js";import"./chunk-GHTR66IA.js";import"./chunk-Y7RMTCDM.js";import"./chunk-ZFOZOLJY.js";import"./chunk-DZFX3YGB.js";
import"./chunk-A22PVCM2.js";import"./chunk-KIHWGGLD.js";import"./chunk-WQXVB5TZ.js";import{colour,emitJson,note,print}from"./chunk-POXOWXJN.js";import"./chunk-EJMSRZXD.js";
import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";import"./chunk-MDUYEPWJ.js";import"./chunk-VNH5CUKT.js";import"./chunk-W6XG4UK2.js";import"./chunk-XIS7SCKW.js";
import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
