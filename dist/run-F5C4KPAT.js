import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{resultText}from"./chunk-RPA43AWP.js";import{blocks}from"./chunk-OJHOOGYZ.js";import{measureBundles}from"./chunk-KDAIISXZ.js";import"./chunk-TVNL45NJ.js";import"./chunk-XCKB4SQ5.js";
import{openBundles}from"./chunk-EVDU42GM.js";import"./chunk-T3LLAYI4.js";import"./chunk-7STX3YCF.js";import"./chunk-BDJSUGVA.js";import"./chunk-HXWP6RDJ.js";import"./chunk-PLOTJBKG.js";
import"./chunk-TMJB3YOK.js";import"./chunk-FN24LROS.js";import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-6CDOUDQA.js";import"./chunk-2GAWR4B5.js";import"./chunk-BAOBOJMH.js";
import"./chunk-D5NZXT5Q.js";import"./chunk-7R5ZQJC3.js";import"./chunk-73QWYJKP.js";import"./chunk-Q52YMCIK.js";import"./chunk-TNK65KSD.js";import"./chunk-XZRKNECY.js";
import"./chunk-PNGFG442.js";import"./chunk-JC2VX6BD.js";import"./chunk-E6IAYBST.js";import"./chunk-XCH4KTX3.js";import"./chunk-GNP624RQ.js";import"./chunk-26DHXUMV.js";
import"./chunk-N4DUGFGS.js";import{colour,emitJson,note,print}from"./chunk-YEF2QZCS.js";import"./chunk-4DNHCS4V.js";import"./chunk-HXBDDRVL.js";import"./chunk-GCUEACK3.js";
import"./chunk-3CTIK5V3.js";import"./chunk-RFK2DKAD.js";import"./chunk-SBPCMMTT.js";import"./chunk-6VBZTIQG.js";import"./chunk-ACGPKJJ5.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-ZPCWBZDT.js";import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
