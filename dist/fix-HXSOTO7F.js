import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-HKJG3VQO.js";import{rooted,writeFixes}from"./chunk-KBXIEXNQ.js";import"./chunk-ACZZKCXT.js";import{diffOf,patchText}from"./chunk-KU6DBPQW.js";
import"./chunk-CI67O7PO.js";import{BY_HAND,Project,compatible,editsOf,findingsOf}from"./chunk-WXDSOUDJ.js";import"./chunk-YSSH4DRU.js";import{sourceRoot}from"./chunk-25AD4YFS.js";
import"./chunk-X46B3LJ3.js";import"./chunk-TNK65KSD.js";import"./chunk-Q7RLOFQJ.js";import"./chunk-ZUIFDO56.js";import"./chunk-KQ5YPD7M.js";import"./chunk-KIJVEIL5.js";
import"./chunk-NPBO3LTL.js";import"./chunk-C6IDDIKC.js";import{emitJson,note}from"./chunk-WGMONUEY.js";import"./chunk-WBRAKZ64.js";import"./chunk-HXBDDRVL.js";import"./chunk-67LTP2QT.js";
import"./chunk-XCQ5AWHQ.js";import"./chunk-6ZZYJLKK.js";import"./chunk-2LLLSBA5.js";import"./chunk-SBPCMMTT.js";import"./chunk-I7BNKQ3G.js";import{baseName,unique}from"./chunk-5TSMUGW4.js";
import{count}from"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function fix(path,options){let root=sourceRoot(options.source),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),project=await Project.open(root),{fixes:all,unfixed}=writeFixes(
project,rooted(hypotheses.map(({finding})=>finding),scan,project.files)),fixes=all.filter(({isUpperBound})=>!isUpperBound),left=[...unfixed,...unsupported.map(({finding,reason})=>({finding,reason:`No \
fix was written: ${reason}.`}))];if(options.json)return emitJson({fixes:fixes.map(({addresses,title,edits,review})=>({hypothesisIds:addresses.map(({finding})=>finding.hypothesisId),wholly:addresses.filter(
({leaves})=>!leaves).map(({finding})=>finding.hypothesisId),title,...patchText(diffOf(project,edits)),review})),unfixed:left.map(({finding,reason})=>({hypothesisId:finding.hypothesisId,reason}))}),0;let printed=compatible(
fixes);process.stdout.write(diffOf(project,editsOf(printed)));for(let review of unique(printed.flatMap(each=>each.review??[])))note(`review: ${review}`);for(let{title}of fixes.filter(each=>!printed.includes(
each)))note(`left out: ${title}, which edits the same text as another fix. --json has each fix apart.`);for(let{finding,reason}of left)note(`${baseName(finding.file)}:${finding.line} ${finding.ruleId}\
: ${reason.replace(` ${BY_HAND}`,"")}`);return unfixed.length>0&&note(BY_HAND),note(`${count(printed.length,"fix","fixes")} for ${unique(printed.flatMap(findingsOf)).length} of ${count(hypotheses.length,
"finding")}, none of them built or measured. \`hazlab verify\` with --build and --run does that.`),0}export{fix};
