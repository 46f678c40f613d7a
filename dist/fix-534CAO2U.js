import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-BVJGRQQ2.js";import{diffOf,patchText,writeFixes}from"./chunk-5MAPBPS6.js";import"./chunk-UWNIGMYL.js";import{Project}from"./chunk-EZNAADTJ.js";
import{sourceRoot}from"./chunk-IRUOUATB.js";import{BY_HAND,compatible,editsOf,findingsOf}from"./chunk-6YMBS26I.js";import"./chunk-2YSNHYPP.js";import"./chunk-WMG4LUVD.js";import"./chunk-HZ4P5H6P.js";
import"./chunk-CTQHAGIG.js";import"./chunk-MTYS6RV2.js";import"./chunk-DRCOALKX.js";import"./chunk-6NMUGKVD.js";import"./chunk-A4HPIQEQ.js";import"./chunk-UD6LZYDQ.js";
import"./chunk-M7DVOUOC.js";import"./chunk-4VZ7H7MI.js";import"./chunk-UAPO6GSI.js";import"./chunk-QPRB7HKE.js";import{baseName,unique}from"./chunk-T4EZIGVO.js";import{emitJson,
note}from"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";async function fix(path,options){let root=sourceRoot(options.source),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),project=await Project.open(root),{fixes:all,unfixed}=writeFixes(
project,scan,hypotheses.map(({finding})=>finding)),fixes=all.filter(({isCeiling})=>!isCeiling),left=[...unfixed,...unsupported.map(({finding,reason})=>({finding,reason:`No fix was written: ${reason}.`}))];
if(options.json)return emitJson({fixes:fixes.map(({addresses,title,edits,review})=>({hypothesisIds:addresses.map(({finding})=>finding.hypothesisId),wholly:addresses.filter(({leaves})=>!leaves).map(({finding})=>finding.
hypothesisId),title,...patchText(diffOf(project,edits)),review})),unfixed:left.map(({finding,reason})=>({hypothesisId:finding.hypothesisId,reason}))}),0;let printed=compatible(fixes);process.stdout.write(
diffOf(project,editsOf(printed)));for(let review of unique(printed.flatMap(each=>each.review??[])))note(`review: ${review}`);for(let{title}of fixes.filter(each=>!printed.includes(each)))note(`left out\
: ${title}, which edits the same text as another fix. --json has each fix apart.`);for(let{finding,reason}of left)note(`${baseName(finding.file)}:${finding.line} ${finding.ruleId}: ${reason.replace(` ${BY_HAND}`,
"")}`);return unfixed.length>0&&note(BY_HAND),note(`${count(printed.length,"fix","fixes")} for ${unique(printed.flatMap(findingsOf)).length} of ${count(hypotheses.length,"finding")}, none of them buil\
t or measured. \`hazlab verify\` with --build and --run does that.`),0}export{fix};
