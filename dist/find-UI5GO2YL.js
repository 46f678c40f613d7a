import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{deadlineOf,inWorkspace,workloadsRequired}from"./chunk-KKOQ7OUV.js";import{reportWriter}from"./chunk-MH27LGQU.js";import"./chunk-2R53LNIR.js";import"./chunk-3MU376LB.js";
import{scanOf,sightingsHtml,sightingsMarkdown,sightingsText,traceWorkload,warningsOfTraces}from"./chunk-KN56TSYQ.js";import{builderFor}from"./chunk-2SJMN57X.js";import{afterWaiting}from"./chunk-Y6FBMP5H.js";
import"./chunk-CM3YSGJW.js";import"./chunk-Q72JXSEQ.js";import{Project}from"./chunk-O5BNEYLX.js";import{sourceRoot}from"./chunk-7AJZBZUP.js";import"./chunk-S4C35BPN.js";import"./chunk-RL2CAK5G.js";
import"./chunk-563HDNF2.js";import"./chunk-UE4IEFEF.js";import"./chunk-IFLRWVL4.js";import"./chunk-2QR63GYX.js";import"./chunk-X3MHGWCI.js";import"./chunk-CS4TPJK7.js";
import"./chunk-YJQBBSFS.js";import"./chunk-KSMV7WSJ.js";import{readSettings}from"./chunk-M5QEBNIR.js";import"./chunk-3OFDPS7U.js";import"./chunk-4DGL6T4V.js";import"./chunk-LAXT2C2C.js";
import"./chunk-ICNAKP6Y.js";import"./chunk-W6OC5753.js";import"./chunk-ZUIFDO56.js";import"./chunk-OPCYTY5H.js";import"./chunk-RNHNUH3S.js";import"./chunk-5LLQOJZH.js";
import"./chunk-Z7PWKPAE.js";import"./chunk-ZWL6CNIG.js";import"./chunk-QYUD4L7B.js";import{interruption}from"./chunk-KGPGFH4C.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";
import"./chunk-UAPO6GSI.js";import"./chunk-MQIPYS4G.js";import"./chunk-J35QNIUW.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-HWHQTDDT.js";import"./chunk-4DNHCS4V.js";
import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function find(options){let{source,cores,output}=options,writeReports=reportWriter(options.report??[],{".html":sightingsHtml,".md":sightingsMarkdown}),settings=await readSettings(options.config,sourceRoot(
source)),workloads=workloadsRequired(options,settings,"trace"),limits={budgetSeconds:settings["workload-budget"],deadline:deadlineOf(options)},project=await Project.open(sourceRoot(source)),signal=interruption(),
traces=[];if(await inWorkspace({source,cores,signal},async(workspace,session)=>{for(let workload of workloads){let builder=builderFor(workspace,workload,afterWaiting(limits,session),session);await succeeds(
async()=>traces.push(await traceWorkload(builder,project,session)))}}),traces.length===0)return 2;let{findings,document}=scanOf(traces),isPiped=options.json||output==="-";if(isPiped)for(let text of warningsOfTraces(
traces))warn(text);else print(sightingsText({findings,traces},colour));let saved=!(isPiped||output)||await succeeds(()=>emitJson(document,output)),written=await writeReports({findings,traces});return saved&&
written&&traces.length===workloads.length?0:2}export{find};
