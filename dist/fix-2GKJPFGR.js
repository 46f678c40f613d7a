import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{Project,diffOf,patchText,writeFixes}from"./chunk-D6H3L5CA.js";import{sourceRoot}from"./chunk-OLRMD75O.js";import{selectHypotheses}from"./chunk-KETUB2RJ.js";import"./chunk-UQIQ64ZJ.js";
import"./chunk-M5BHB3G4.js";import{BY_HAND,compatible,editsOf,findingsOf}from"./chunk-2YX5I7AN.js";import"./chunk-EHHD3TEG.js";import"./chunk-VMZKBVJB.js";import"./chunk-VXM6ER3L.js";
import"./chunk-LC3JITOJ.js";import"./chunk-AVIONOEZ.js";import"./chunk-MTYS6RV2.js";import"./chunk-BSYUGINH.js";import"./chunk-6SJQL3GQ.js";import"./chunk-KKGKU4GG.js";
import{emitJson,note}from"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-EG4ATTDJ.js";import"./chunk-UAPO6GSI.js";
import"./chunk-IB7RX6GC.js";import{baseName,unique}from"./chunk-WQRQDF27.js";import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function fix(path,options){let root=sourceRoot(options.source),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),project=await Project.open(root),{fixes:all,unfixed}=writeFixes(
project,scan,hypotheses.map(({finding})=>finding)),fixes=all.filter(({isCeiling})=>!isCeiling),left=[...unfixed,...unsupported.map(({finding,reason})=>({finding,reason:`No fix was written: ${reason}.`}))];
if(options.json)return emitJson({fixes:fixes.map(({addresses,title,edits,review})=>({hypothesisIds:addresses.map(({finding})=>finding.hypothesisId),wholly:addresses.filter(({leaves})=>!leaves).map(({finding})=>finding.
hypothesisId),title,...patchText(diffOf(project,edits)),review})),unfixed:left.map(({finding,reason})=>({hypothesisId:finding.hypothesisId,reason}))}),0;let printed=compatible(fixes);process.stdout.write(
diffOf(project,editsOf(printed)));for(let review of unique(printed.flatMap(each=>each.review??[])))note(`review: ${review}`);for(let{title}of fixes.filter(each=>!printed.includes(each)))note(`left out\
: ${title}, which edits the same text as another fix. --json has each fix apart.`);for(let{finding,reason}of left)note(`${baseName(finding.file)}:${finding.line} ${finding.ruleId}: ${reason.replace(` ${BY_HAND}`,
"")}`);return unfixed.length>0&&note(BY_HAND),note(`${count(printed.length,"fix","fixes")} for ${unique(printed.flatMap(findingsOf)).length} of ${count(hypotheses.length,"finding")}, none of them buil\
t or measured. \`hazlab verify\` with --build and --run does that.`),0}export{fix};
