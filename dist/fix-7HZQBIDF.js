import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-CBRCD3AN.js";import{rooted,vetForms,vettedFixes,writeFixes}from"./chunk-A2F56HEI.js";import"./chunk-ACZZKCXT.js";import{diffOf,patchText}from"./chunk-2JP7TWRF.js";
import"./chunk-2GAWR4B5.js";import{BY_HAND,Project,compatible,editsOf,findingsOf}from"./chunk-E24ZXNFA.js";import"./chunk-Q3V222TT.js";import{Workspace,compile,sourceRoot}from"./chunk-GENPYVYM.js";
import"./chunk-73QWYJKP.js";import"./chunk-TNK65KSD.js";import"./chunk-SD57LNCD.js";import"./chunk-JC2VX6BD.js";import{RECORDED_TREE}from"./chunk-OJODXLC3.js";import{cloneTree}from"./chunk-E6IAYBST.js";
import"./chunk-GNP624RQ.js";import{interruption}from"./chunk-26DHXUMV.js";import"./chunk-N4DUGFGS.js";import{emitJson,note}from"./chunk-YEF2QZCS.js";import"./chunk-4DNHCS4V.js";
import"./chunk-HXBDDRVL.js";import{followLinks}from"./chunk-GCUEACK3.js";import"./chunk-4D252VL4.js";import"./chunk-3NERWRYS.js";import"./chunk-3CTIK5V3.js";import"./chunk-RFK2DKAD.js";
import"./chunk-SBPCMMTT.js";import"./chunk-6VBZTIQG.js";import{baseName,unique}from"./chunk-ACGPKJJ5.js";import{count}from"./chunk-6HJAWYMJ.js";import{UserError}from"./chunk-ZPCWBZDT.js";
import"./chunk-EODZYRHK.js";import{join}from"node:path";var BUILD_SECONDS=4*3600;async function offerFixes(project,findings,build,signal){let written=writeFixes(project,findings),all=written.fixes.filter(({isUpperBound})=>!isUpperBound),vet=async workspace=>{
for(let name of project.siblings)await cloneTree(followLinks(join(project.root,"..",name)),join(workspace.home,"..",name));let{commands}=await compile(workspace,{build},RECORDED_TREE,{seconds:BUILD_SECONDS,
isInstrumented:!0});return vetForms(workspace,project,commands,all,BUILD_SECONDS)},vettings=build&&all.length>0?await Workspace.open({source:project.root,signal},vet):[],refusalOf=({id})=>vettings.find(
({fix:fix2})=>fix2===id)?.refusal,kept=all.filter(fix2=>!refusalOf(fix2)),refused=findings.flatMap(finding=>{let[own,isFixed]=[all.find(fix2=>findingsOf(fix2).includes(finding)),kept.flatMap(findingsOf).
includes(finding)];return own&&!isFixed?{finding,reason:`No fix was written: ${refusalOf(own)}. ${BY_HAND}`}:[]});return{fixes:vettedFixes(project,kept,vettings," `hazlab fix --build COMMAND` does tha\
t."),unfixed:[...written.unfixed,...refused]}}async function fix(path,options){if(options.build?.trim()==="")throw new UserError("--build is empty. Give the command that builds your program, such as make.");let root=sourceRoot(options.source),{scan,
hypotheses,unsupported}=await selectHypotheses(path,options),project=await Project.open(root,options.build),{fixes,unfixed}=await offerFixes(project,rooted(hypotheses.map(({finding})=>finding),scan,project.
files),options.build,options.build===void 0?void 0:interruption()),left=[...unfixed,...unsupported.map(({finding,reason})=>({finding,reason:`No fix was written: ${reason}.`}))];if(options.json)return emitJson(
{fixes:fixes.map(({addresses,title,edits,review,uses})=>({hypothesisIds:addresses.map(({finding})=>finding.hypothesisId),wholly:addresses.filter(({leaves})=>!leaves).map(({finding})=>finding.hypothesisId),
title,...patchText(diffOf(project,edits)),review,uses})),unfixed:left.map(({finding,reason})=>({hypothesisId:finding.hypothesisId,reason}))}),0;let printed=compatible(fixes);process.stdout.write(diffOf(
project,editsOf(printed)));for(let review of unique(printed.flatMap(each=>each.review??[])))note(`review: ${review}`);for(let{title}of fixes.filter(each=>!printed.includes(each)))note(`left out: ${title}\
, which edits the same text as another fix. --json has each fix apart.`);for(let{finding,reason}of left)note(`${baseName(finding.file)}:${finding.line} ${finding.ruleId}: ${reason.replace(` ${BY_HAND}`,
"")}`);return unfixed.length>0&&note(BY_HAND),note(`${count(printed.length,"fix","fixes")} for ${unique(printed.flatMap(findingsOf)).length} of ${count(hypotheses.length,"finding")}, none of them ${options.
build===void 0?"built":"run"} or measured. \`hazlab verify\` with --build and --run does that.`),0}export{fix};
