import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-W2POJQTG.js";import{diffOf,patchText,writeFixes}from"./chunk-FJWX3G6V.js";import"./chunk-J7W3HWC7.js";import{BY_HAND,Project,compatible,editsOf,findingsOf}from"./chunk-7GW6L7EI.js";
import{sourceRoot}from"./chunk-MQ4CIDY7.js";import"./chunk-UXNDHPQE.js";import"./chunk-YWWDT4HY.js";import"./chunk-56YMKKBY.js";import"./chunk-BV4XJPLN.js";import"./chunk-ZUIFDO56.js";
import"./chunk-Q4OPSP4M.js";import"./chunk-CRZFNN3R.js";import"./chunk-ZSQ3B55A.js";import"./chunk-SCHD3HR5.js";import"./chunk-7VTMJHVY.js";import"./chunk-447Y3WAB.js";
import"./chunk-UAPO6GSI.js";import"./chunk-SCPH7UCF.js";import{baseName,unique}from"./chunk-TJAYNSZO.js";import{emitJson,note}from"./chunk-HWHQTDDT.js";import"./chunk-4DNHCS4V.js";
import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function fix(path,options){let root=sourceRoot(options.source),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),project=await Project.open(root),{fixes:all,unfixed}=writeFixes(
project,scan,hypotheses.map(({finding})=>finding)),fixes=all.filter(({isCeiling})=>!isCeiling),left=[...unfixed,...unsupported.map(({finding,reason})=>({finding,reason:`No fix was written: ${reason}.`}))];
if(options.json)return emitJson({fixes:fixes.map(({addresses,title,edits,review})=>({hypothesisIds:addresses.map(({finding})=>finding.hypothesisId),wholly:addresses.filter(({leaves})=>!leaves).map(({finding})=>finding.
hypothesisId),title,...patchText(diffOf(project,edits)),review})),unfixed:left.map(({finding,reason})=>({hypothesisId:finding.hypothesisId,reason}))}),0;let printed=compatible(fixes);process.stdout.write(
diffOf(project,editsOf(printed)));for(let review of unique(printed.flatMap(each=>each.review??[])))note(`review: ${review}`);for(let{title}of fixes.filter(each=>!printed.includes(each)))note(`left out\
: ${title}, which edits the same text as another fix. --json has each fix apart.`);for(let{finding,reason}of left)note(`${baseName(finding.file)}:${finding.line} ${finding.ruleId}: ${reason.replace(` ${BY_HAND}`,
"")}`);return unfixed.length>0&&note(BY_HAND),note(`${count(printed.length,"fix","fixes")} for ${unique(printed.flatMap(findingsOf)).length} of ${count(hypotheses.length,"finding")}, none of them buil\
t or measured. \`hazlab verify\` with --build and --run does that.`),0}export{fix};
