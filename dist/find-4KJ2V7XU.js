import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{deadlineOf,inWorkspace,workloadsRequired}from"./chunk-FT5J2FY5.js";import{reportWriter}from"./chunk-MH27LGQU.js";import"./chunk-AQRKKJOJ.js";import"./chunk-J7W3HWC7.js";
import{scanOf,sightingsHtml,sightingsMarkdown,sightingsText,traceWorkload,warningsOfTraces}from"./chunk-WCUUHIGG.js";import{builderFor}from"./chunk-5W5ZWVZM.js";import{afterWaiting}from"./chunk-MTS37YU5.js";
import"./chunk-GGKXMDFB.js";import"./chunk-ROZ2KRLT.js";import{Project}from"./chunk-7GW6L7EI.js";import{sourceRoot}from"./chunk-MQ4CIDY7.js";import"./chunk-5A5LHJ2Z.js";import"./chunk-7TW5T5YN.js";
import"./chunk-AGX2G46Z.js";import"./chunk-ZHWZHTLR.js";import"./chunk-IFLRWVL4.js";import"./chunk-DNBJ34A5.js";import"./chunk-YELWVALH.js";import"./chunk-UXNDHPQE.js";
import"./chunk-YWWDT4HY.js";import"./chunk-56YMKKBY.js";import{readSettings}from"./chunk-MPZIAGCN.js";import"./chunk-XJH543OR.js";import"./chunk-YOQJC4B2.js";import"./chunk-QFTIZR3B.js";
import"./chunk-CRMI2QC7.js";import"./chunk-BV4XJPLN.js";import"./chunk-ZUIFDO56.js";import"./chunk-Q4OPSP4M.js";import"./chunk-NS4CELGJ.js";import"./chunk-TIZ77OAK.js";
import"./chunk-4CYOR5D3.js";import"./chunk-CRZFNN3R.js";import"./chunk-ZSQ3B55A.js";import{interruption}from"./chunk-SCHD3HR5.js";import"./chunk-7VTMJHVY.js";import"./chunk-447Y3WAB.js";
import"./chunk-UAPO6GSI.js";import"./chunk-SCPH7UCF.js";import"./chunk-TJAYNSZO.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-HWHQTDDT.js";import"./chunk-4DNHCS4V.js";
import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function find(options){let{source,cores,output}=options,writeReports=reportWriter(options.report??[],{".html":sightingsHtml,".md":sightingsMarkdown}),settings=await readSettings(options.config,sourceRoot(
source)),workloads=workloadsRequired(options,settings,"trace"),limits={budgetSeconds:settings["workload-budget"],deadline:deadlineOf(options)},project=await Project.open(sourceRoot(source)),signal=interruption(),
traces=[];if(await inWorkspace({source,cores,signal},async(workspace,session)=>{for(let workload of workloads){let builder=builderFor(workspace,workload,afterWaiting(limits,session),session);await succeeds(
async()=>traces.push(await traceWorkload(builder,project,session)))}}),traces.length===0)return 2;let{findings,document}=scanOf(traces),isPiped=options.json||output==="-";if(isPiped)for(let text of warningsOfTraces(
traces))warn(text);else print(sightingsText({findings,traces},colour));let saved=!(isPiped||output)||await succeeds(()=>emitJson(document,output)),written=await writeReports({findings,traces});return saved&&
written&&traces.length===workloads.length?0:2}export{find};
