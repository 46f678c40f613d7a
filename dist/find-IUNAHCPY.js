import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{deadlineOf,inWorkspace,workloadsRequired}from"./chunk-TBMH5KF2.js";import{reportWriter}from"./chunk-HQK5JFTH.js";import"./chunk-PDEF73J5.js";import"./chunk-4NZZNJMS.js";
import{scanOf,sightingsHtml,sightingsMarkdown,sightingsText,traceWorkload,warningsOfTraces}from"./chunk-HJRNH7KD.js";import{builderFor}from"./chunk-3LSVELXW.js";import"./chunk-7OYPY3MH.js";
import"./chunk-4AKDPIEJ.js";import"./chunk-2N3TJ5AD.js";import{Project}from"./chunk-ZXO5CY53.js";import{sourceRoot}from"./chunk-OKGMYUOC.js";import"./chunk-K72VP62D.js";import"./chunk-R7EVWTYE.js";
import"./chunk-ODR3PWSO.js";import"./chunk-YHZ57IMN.js";import"./chunk-IFLRWVL4.js";import"./chunk-WMLJ3TYI.js";import"./chunk-X3MHGWCI.js";import"./chunk-GKXBCIRK.js";
import"./chunk-YJQBBSFS.js";import"./chunk-ZN5IKUGX.js";import{readSettings}from"./chunk-SX32S7BV.js";import"./chunk-R7KHKUTV.js";import"./chunk-TKDYJHH4.js";import"./chunk-FYLLST45.js";
import"./chunk-QTIET4CO.js";import"./chunk-W6OC5753.js";import"./chunk-ZUIFDO56.js";import"./chunk-MHF2L2KX.js";import"./chunk-B56PNPFF.js";import"./chunk-5LLQOJZH.js";
import"./chunk-EUVPWIGT.js";import"./chunk-6ZHWINQ5.js";import"./chunk-W6U3KV23.js";import"./chunk-QYUD4L7B.js";import{interruption}from"./chunk-FFAJY6YC.js";import"./chunk-H7USG6FV.js";
import"./chunk-SFA6WHO4.js";import"./chunk-UAPO6GSI.js";import"./chunk-MQIPYS4G.js";import"./chunk-J35QNIUW.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-GARNSK23.js";
import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function find(options){let{source,cores,output}=options,writeReports=reportWriter(options.report??[],{".html":sightingsHtml,".md":sightingsMarkdown}),settings=await readSettings(options.config,sourceRoot(
source)),workloads=workloadsRequired(options,settings,"trace"),limits={budgetSeconds:settings["workload-budget"],deadline:deadlineOf(options)},project=await Project.open(sourceRoot(source)),signal=interruption(),
traces=[];if(await inWorkspace({source,cores,signal},async(workspace,session)=>{for(let workload of workloads){let builder=builderFor(workspace,workload,limits,session);await succeeds(async()=>traces.
push(await traceWorkload(builder,project,session)))}}),traces.length===0)return 2;let{findings,document}=scanOf(traces),isPiped=options.json||output==="-";if(isPiped)for(let text of warningsOfTraces(traces))
warn(text);else print(sightingsText({findings,traces},colour));let saved=!(isPiped||output)||await succeeds(()=>emitJson(document,output)),written=await writeReports({findings,traces});return saved&&written&&
traces.length===workloads.length?0:2}export{find};
