import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{deadlineOf,inWorkspace,workloadsRequired}from"./chunk-VWHXNY73.js";import{reportWriter}from"./chunk-TJVKHN6L.js";import"./chunk-6CDOUDQA.js";import"./chunk-2GAWR4B5.js";
import{find}from"./chunk-VMQPM2PH.js";import{findingsOfTraces,sightingsHtml,sightingsMarkdown,sightingsText,warningsOfTraces}from"./chunk-4RPEDETR.js";import"./chunk-XRC3GPKY.js";import{
jobFor}from"./chunk-3LDIPHI3.js";import{afterWaiting}from"./chunk-BAOBOJMH.js";import"./chunk-D5NZXT5Q.js";import"./chunk-7R5ZQJC3.js";import"./chunk-E24ZXNFA.js";import"./chunk-Q3V222TT.js";
import{sourceRoot}from"./chunk-GENPYVYM.js";import"./chunk-73QWYJKP.js";import"./chunk-Q52YMCIK.js";import"./chunk-TNK65KSD.js";import{readSettings}from"./chunk-6KKBJTJO.js";
import"./chunk-6Q6XSQ4Q.js";import"./chunk-FAJYR23Q.js";import"./chunk-7JF42WGD.js";import"./chunk-XZRKNECY.js";import"./chunk-PNGFG442.js";import"./chunk-SD57LNCD.js";
import"./chunk-JC2VX6BD.js";import"./chunk-OJODXLC3.js";import"./chunk-E6IAYBST.js";import"./chunk-XCH4KTX3.js";import"./chunk-GNP624RQ.js";import{interruption}from"./chunk-26DHXUMV.js";
import"./chunk-N4DUGFGS.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-YEF2QZCS.js";import"./chunk-4DNHCS4V.js";import"./chunk-HXBDDRVL.js";import"./chunk-GCUEACK3.js";
import"./chunk-3NERWRYS.js";import"./chunk-3CTIK5V3.js";import"./chunk-RFK2DKAD.js";import"./chunk-SBPCMMTT.js";import"./chunk-6VBZTIQG.js";import"./chunk-ACGPKJJ5.js";
import"./chunk-6HJAWYMJ.js";import"./chunk-ZPCWBZDT.js";import"./chunk-EODZYRHK.js";function scanDocumentOf(findings,traces){return{diagnostics:findings.map(finding=>{let{ruleId,title,severity,confidence,tier,file,line,column,mitigation,trace}=finding;return{ruleID:ruleId,functionName:finding.
functionName||void 0,mitigation,title,severity,confidence,evidenceTier:tier,location:{file,line,column},structuralEvidence:finding.evidence,trace}}),metadata:{tool:"hazlab find",traces:traces.map(({traffic:_,
cpuSeconds:__,...summary})=>summary)}}}async function find2(options){let{source,cores,output}=options,writeReports=reportWriter(options.report??[],{".html":sightingsHtml,".md":sightingsMarkdown}),settings=await readSettings(options.config,
sourceRoot(source)),workloads=workloadsRequired(options,settings,"trace"),limits={budgetSeconds:settings["workload-budget"],deadline:deadlineOf(options)},signal=interruption(),traces=[];if(await inWorkspace(
{source,cores,signal},async(workspace,session)=>{for(let workload of workloads){let job=jobFor(workspace,workload,afterWaiting(limits,session),session);await succeeds(async()=>traces.push(await find(job)))}}),
traces.length===0)return 2;let findings=findingsOfTraces(traces),isPiped=options.json||output==="-";if(isPiped)for(let text of warningsOfTraces(traces))warn(text);else print(sightingsText({findings,traces},
colour));let saved=!(isPiped||output)||await succeeds(()=>emitJson(scanDocumentOf(findings,traces),output)),written=await writeReports({findings,traces});return saved&&written&&traces.length===workloads.
length?0:2}export{find2 as find};
