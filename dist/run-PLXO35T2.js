import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-R4V7BNIW.js";import{blocks}from"./chunk-WR57EZME.js";import{resultText}from"./chunk-VEGG54CV.js";import"./chunk-D6HXSUAU.js";
import{measureBundles}from"./chunk-ODDVTEEH.js";import"./chunk-ZLT7HNXI.js";import"./chunk-WC66SS2L.js";import"./chunk-ZOOCRDVM.js";import"./chunk-74RMWN44.js";import{openBundles}from"./chunk-7V4IATHN.js";
import"./chunk-M2AJRPW5.js";import"./chunk-H2GZCPH7.js";import"./chunk-K4JUGTXM.js";import"./chunk-J2NRJWEE.js";import"./chunk-3HZYRXPT.js";import"./chunk-IFLRWVL4.js";
import"./chunk-SAEQVCH6.js";import"./chunk-XCAV35ZC.js";import"./chunk-QY5SS7VW.js";import"./chunk-XJLUT23M.js";import"./chunk-F5SX633Q.js";import"./chunk-Y7RMTCDM.js";
import"./chunk-W6U3KV23.js";import{colour,emitJson,note,print}from"./chunk-JQP2F35Y.js";import"./chunk-KEMPIKDI.js";import"./chunk-52E5FMBJ.js";import"./chunk-QJOVNG5M.js";
import"./chunk-VNH5CUKT.js";import"./chunk-QKOX5DEC.js";import"./chunk-MDUYEPWJ.js";import"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
