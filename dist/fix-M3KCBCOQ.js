import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{Project}from"./chunk-WPG5S5DX.js";import{sourceRoot}from"./chunk-DPMTWRXN.js";import{selectHypotheses}from"./chunk-DBVRI42R.js";import"./chunk-VTQJDNA3.js";import"./chunk-5BM6KNTV.js";
import{BY_HAND,diffOf,editsOf,patchText,writeFixes}from"./chunk-JX7HLRY2.js";import"./chunk-UKY2DKXW.js";import"./chunk-KJVYQR5J.js";import"./chunk-J2NRJWEE.js";import"./chunk-DZFX3YGB.js";
import"./chunk-VE2YIPTI.js";import"./chunk-KIHWGGLD.js";import"./chunk-WQXVB5TZ.js";import{emitJson,note}from"./chunk-XSIC343E.js";import"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";
import"./chunk-HXBDDRVL.js";import"./chunk-MDUYEPWJ.js";import"./chunk-VNH5CUKT.js";import"./chunk-W6XG4UK2.js";import{baseName}from"./chunk-XIS7SCKW.js";import{count}from"./chunk-ML7TAUHW.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function fix(path,options){let root=sourceRoot(options.source),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),project=await Project.open(root),{fixes,unfixed}=writeFixes(project,
scan,hypotheses),left=[...unfixed,...unsupported.map(({finding,reason})=>({finding,reason:`No fix was written: ${reason}.`}))];if(options.json)return emitJson({fixes:fixes.map(({findings,title,edits,review})=>({
hypothesisIds:findings.map(({hypothesisId})=>hypothesisId),title,...patchText(diffOf(project,edits)),review})),unfixed:left.map(({finding,reason})=>({hypothesisId:finding.hypothesisId,reason}))}),0;process.
stdout.write(diffOf(project,editsOf(fixes)));for(let{review}of fixes)review&&note(`review: ${review}`);for(let{finding,reason}of left)note(`${baseName(finding.file)}:${finding.line} ${finding.ruleId}:\
 ${reason.replace(` ${BY_HAND}`,"")}`);return unfixed.length>0&&note(BY_HAND),note(`${count(fixes.length,"fix","fixes")} for ${hypotheses.length-unfixed.length} of ${count(hypotheses.length,"finding")}\
, none of them built or measured. \`hazlab verify\` with --build and --run does that.`),0}export{fix};
