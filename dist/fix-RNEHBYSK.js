import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{Project}from"./chunk-KP2H5MQK.js";import{sourceRoot}from"./chunk-6VJA2ZLI.js";import{selectHypotheses}from"./chunk-PCSZXRQA.js";import"./chunk-SPN2AMJ6.js";import"./chunk-APNDBF4Y.js";
import{BY_HAND,diffOf,editsOf,patchText,writeFixes}from"./chunk-B5XW4KZL.js";import"./chunk-UKY2DKXW.js";import"./chunk-KWH4JX5R.js";import"./chunk-J2NRJWEE.js";import"./chunk-DZFX3YGB.js";
import"./chunk-7B365S4L.js";import"./chunk-SCNJNH3A.js";import"./chunk-QC7CTQYD.js";import{emitJson,note}from"./chunk-XSIC343E.js";import"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";
import"./chunk-HXBDDRVL.js";import"./chunk-KLLNJREX.js";import"./chunk-VNH5CUKT.js";import"./chunk-RMV3RKIE.js";import{baseName}from"./chunk-VXIXB232.js";import{count}from"./chunk-ML7TAUHW.js";
import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function fix(path,options){let root=sourceRoot(options.source),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),project=await Project.open(root),{fixes,unfixed}=writeFixes(project,
scan,hypotheses),left=[...unfixed,...unsupported.map(({finding,reason})=>({finding,reason:`No fix was written: ${reason}.`}))];if(options.json)return emitJson({fixes:fixes.map(({findings,title,edits,review})=>({
hypothesisIds:findings.map(({hypothesisId})=>hypothesisId),title,...patchText(diffOf(project,edits)),review})),unfixed:left.map(({finding,reason})=>({hypothesisId:finding.hypothesisId,reason}))}),0;process.
stdout.write(diffOf(project,editsOf(fixes)));for(let{review}of fixes)review&&note(`review: ${review}`);for(let{finding,reason}of left)note(`${baseName(finding.file)}:${finding.line} ${finding.ruleId}:\
 ${reason.replace(` ${BY_HAND}`,"")}`);return unfixed.length>0&&note(BY_HAND),note(`${count(fixes.length,"fix","fixes")} for ${hypotheses.length-unfixed.length} of ${count(hypotheses.length,"finding")}\
, none of them built or measured. \`hazlab verify\` with --build and --run does that.`),0}export{fix};
