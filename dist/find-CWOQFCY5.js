import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{deadlineOf,inWorkspace,workloadsRequired}from"./chunk-USDL42HK.js";import{reportWriter}from"./chunk-YUX3OOZX.js";import"./chunk-J3ENR4OF.js";import"./chunk-CI67O7PO.js";
import{find}from"./chunk-WLY3BPTI.js";import{findingsOfTraces,sightingsHtml,sightingsMarkdown,sightingsText,warningsOfTraces}from"./chunk-SHSOBNJY.js";import"./chunk-4ZJPI2UR.js";import{
jobFor}from"./chunk-S3IBNYGW.js";import{afterWaiting}from"./chunk-PP6ILQDT.js";import"./chunk-E2OUHCXJ.js";import"./chunk-KJQ3DT5M.js";import"./chunk-ULAG4YP5.js";import"./chunk-YXZIOTFF.js";
import{sourceRoot}from"./chunk-5CPITZXH.js";import"./chunk-X46B3LJ3.js";import"./chunk-Q52YMCIK.js";import"./chunk-TNK65KSD.js";import{readSettings}from"./chunk-J5QWMLSP.js";
import"./chunk-5XKJC26A.js";import"./chunk-EOXW4SXP.js";import"./chunk-44266WSG.js";import"./chunk-VXVRIU2D.js";import"./chunk-3VY4NKGE.js";import"./chunk-Q7RLOFQJ.js";
import"./chunk-ZUIFDO56.js";import"./chunk-5TKYX7E3.js";import"./chunk-FDJWGDPP.js";import"./chunk-RDGYZD2L.js";import"./chunk-KIJVEIL5.js";import{interruption}from"./chunk-NPBO3LTL.js";
import"./chunk-C6IDDIKC.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-WGMONUEY.js";import"./chunk-WBRAKZ64.js";import"./chunk-HXBDDRVL.js";import"./chunk-XCQ5AWHQ.js";
import"./chunk-6ZZYJLKK.js";import"./chunk-2LLLSBA5.js";import"./chunk-SBPCMMTT.js";import"./chunk-I7BNKQ3G.js";import"./chunk-5TSMUGW4.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";function scanDocumentOf(findings,traces){return{diagnostics:findings.map(finding=>{let{ruleId,title,severity,confidence,tier,file,line,column,mitigation,trace}=finding;return{ruleID:ruleId,functionName:finding.
functionName||void 0,mitigation,title,severity,confidence,evidenceTier:tier,location:{file,line,column},structuralEvidence:finding.evidence,trace}}),metadata:{tool:"hazlab find",traces:traces.map(({traffic:_,
cpuSeconds:__,...summary})=>summary)}}}async function find2(options){let{source,cores,output}=options,writeReports=reportWriter(options.report??[],{".html":sightingsHtml,".md":sightingsMarkdown}),settings=await readSettings(options.config,
sourceRoot(source)),workloads=workloadsRequired(options,settings,"trace"),limits={budgetSeconds:settings["workload-budget"],deadline:deadlineOf(options)},signal=interruption(),traces=[];if(await inWorkspace(
{source,cores,signal},async(workspace,session)=>{for(let workload of workloads){let job=jobFor(workspace,workload,afterWaiting(limits,session),session);await succeeds(async()=>traces.push(await find(job)))}}),
traces.length===0)return 2;let findings=findingsOfTraces(traces),isPiped=options.json||output==="-";if(isPiped)for(let text of warningsOfTraces(traces))warn(text);else print(sightingsText({findings,traces},
colour));let saved=!(isPiped||output)||await succeeds(()=>emitJson(scanDocumentOf(findings,traces),output)),written=await writeReports({findings,traces});return saved&&written&&traces.length===workloads.
length?0:2}export{find2 as find};
