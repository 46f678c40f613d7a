import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{deadlineOf,inWorkspace,workloadsRequired}from"./chunk-I57YRBOB.js";import{reportWriter}from"./chunk-HQK5JFTH.js";import"./chunk-72X2TXW7.js";import"./chunk-3MU376LB.js";
import{scanOf,sightingsHtml,sightingsMarkdown,sightingsText,traceWorkload,warningsOfTraces}from"./chunk-TTN3W7WK.js";import"./chunk-KQFTZDYJ.js";import{builderFor}from"./chunk-IPSPVAZ2.js";
import"./chunk-F42TK4GN.js";import"./chunk-52MKOBCF.js";import"./chunk-Q72JXSEQ.js";import{Project}from"./chunk-MPLD3X3O.js";import{sourceRoot}from"./chunk-IKNNC2MT.js";import"./chunk-S5N76HMP.js";
import"./chunk-C4GTEAZQ.js";import"./chunk-N2KNDVCW.js";import"./chunk-TT4QDFVJ.js";import"./chunk-ZZLXAJZL.js";import"./chunk-IFLRWVL4.js";import"./chunk-W7TWOCMW.js";
import"./chunk-2QR63GYX.js";import"./chunk-X3MHGWCI.js";import"./chunk-CS4TPJK7.js";import"./chunk-YJQBBSFS.js";import"./chunk-ZN5IKUGX.js";import{readSettings}from"./chunk-G5Z4TQEM.js";
import"./chunk-W4ENRLVG.js";import"./chunk-MFCA7AWY.js";import"./chunk-5ZXY44SZ.js";import"./chunk-BXR7CBEX.js";import"./chunk-W6OC5753.js";import"./chunk-ZUIFDO56.js";
import"./chunk-3SULGCEO.js";import"./chunk-64RH3FFS.js";import"./chunk-5LLQOJZH.js";import"./chunk-DU4T5JBQ.js";import"./chunk-6ZHWINQ5.js";import"./chunk-QYUD4L7B.js";
import{interruption}from"./chunk-KGPGFH4C.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";import"./chunk-UAPO6GSI.js";import"./chunk-MQIPYS4G.js";import"./chunk-J35QNIUW.js";
import{colour,emitJson,print,succeeds,warn}from"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function find(options){let{source,cores,output}=options,writeReports=reportWriter(options.report??[],{".html":sightingsHtml,".md":sightingsMarkdown}),settings=await readSettings(options.config,sourceRoot(
source)),workloads=workloadsRequired(options,settings,"trace"),limits={budgetSeconds:settings["workload-budget"],deadline:deadlineOf(options)},project=await Project.open(sourceRoot(source)),signal=interruption(),
traces=[];if(await inWorkspace({source,cores,signal},async(workspace,session)=>{for(let workload of workloads){let builder=builderFor(workspace,workload,limits,session);await succeeds(async()=>traces.
push(await traceWorkload(builder,project,session)))}}),traces.length===0)return 2;let{findings,document}=scanOf(traces),isPiped=options.json||output==="-";if(isPiped)for(let text of warningsOfTraces(traces))
warn(text);else print(sightingsText({findings,traces},colour));let saved=!(isPiped||output)||await succeeds(()=>emitJson(document,output)),written=await writeReports({findings,traces});return saved&&written&&
traces.length===workloads.length?0:2}export{find};
