import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{resultText}from"./chunk-XMZNIWAB.js";import{blocks}from"./chunk-BN3JI3ND.js";import{measureBundles}from"./chunk-6VM64HDD.js";import"./chunk-WYRL2USF.js";import"./chunk-RTKVZOYF.js";
import{openBundles}from"./chunk-2MEXDTZ2.js";import"./chunk-KDEX4I6H.js";import"./chunk-JYTYFQHR.js";import"./chunk-F3NBPMBZ.js";import"./chunk-XRMJCLK2.js";import"./chunk-PLOTJBKG.js";
import"./chunk-NVR5BYHZ.js";import"./chunk-Q7F2GCYC.js";import{exitStatusOf,isGated,measureOptions,untilInterrupted}from"./chunk-J3ENR4OF.js";import"./chunk-CI67O7PO.js";import"./chunk-PP6ILQDT.js";
import"./chunk-E2OUHCXJ.js";import"./chunk-KJQ3DT5M.js";import"./chunk-X46B3LJ3.js";import"./chunk-Q52YMCIK.js";import"./chunk-TNK65KSD.js";import"./chunk-VXVRIU2D.js";
import"./chunk-3VY4NKGE.js";import"./chunk-ZUIFDO56.js";import"./chunk-FDJWGDPP.js";import"./chunk-RDGYZD2L.js";import"./chunk-KIJVEIL5.js";import"./chunk-NPBO3LTL.js";
import"./chunk-C6IDDIKC.js";import{colour,emitJson,note,print}from"./chunk-WGMONUEY.js";import"./chunk-WBRAKZ64.js";import"./chunk-HXBDDRVL.js";import"./chunk-6ZZYJLKK.js";
import"./chunk-2LLLSBA5.js";import"./chunk-SBPCMMTT.js";import"./chunk-I7BNKQ3G.js";import"./chunk-5TSMUGW4.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";async function run(paths,options){let bundles=openBundles(paths),measuring=measureOptions(options,bundles.length),results=[];await untilInterrupted(measuring.signal,()=>measureBundles(bundles,measuring,
result=>{results.push(result),options.json?note(`${result.experimentId}: ${result.verdict}. ${result.reason}`):print(`${resultText(result,colour)}
`)})),options.json&&emitJson({results});let tripped=isGated(options)&&results.some(result=>blocks(result,bundles.length));return exitStatusOf(measuring.signal,results,tripped)}export{run};
