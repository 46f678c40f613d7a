import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{Project,diffOf,patchText,writeFixes}from"./chunk-ZJP7JQ4O.js";import{sourceRoot}from"./chunk-AGZD6J7G.js";import{selectHypotheses}from"./chunk-5PRKTT7C.js";import"./chunk-OGRAM2CP.js";
import"./chunk-M5BHB3G4.js";import{BY_HAND,editsOf}from"./chunk-7UA6Y673.js";import"./chunk-4FBHVUOU.js";import"./chunk-VMZKBVJB.js";import"./chunk-VXM6ER3L.js";import"./chunk-AVIONOEZ.js";
import"./chunk-MTYS6RV2.js";import"./chunk-NQUNQ7GB.js";import"./chunk-6SJQL3GQ.js";import"./chunk-FOM7USVN.js";import{emitJson,note}from"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";
import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-EG4ATTDJ.js";import"./chunk-UAPO6GSI.js";import"./chunk-IB7RX6GC.js";import{baseName}from"./chunk-WQRQDF27.js";
import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function fix(path,options){let root=sourceRoot(options.source),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),project=await Project.open(root),{fixes,unfixed}=writeFixes(project,
scan,hypotheses.map(({finding})=>finding)),left=[...unfixed,...unsupported.map(({finding,reason})=>({finding,reason:`No fix was written: ${reason}.`}))];if(options.json)return emitJson({fixes:fixes.map(
({addresses,title,edits,review})=>({hypothesisIds:addresses.map(({finding})=>finding.hypothesisId),title,...patchText(diffOf(project,edits)),review})),unfixed:left.map(({finding,reason})=>({hypothesisId:finding.
hypothesisId,reason}))}),0;process.stdout.write(diffOf(project,editsOf(fixes)));for(let{review}of fixes)review&&note(`review: ${review}`);for(let{finding,reason}of left)note(`${baseName(finding.file)}\
:${finding.line} ${finding.ruleId}: ${reason.replace(` ${BY_HAND}`,"")}`);return unfixed.length>0&&note(BY_HAND),note(`${count(fixes.length,"fix","fixes")} for ${hypotheses.length-unfixed.length} of ${count(
hypotheses.length,"finding")}, none of them built or measured. \`hazlab verify\` with --build and --run does that.`),0}export{fix};
