import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{applyEdits}from"./chunk-YSSH4DRU.js";import{structuredPatch}from"./chunk-KQ5YPD7M.js";import{compareText,groupBy}from"./chunk-5TSMUGW4.js";import{isUtf8}from"node:buffer";function editedTexts(project,edits){let byPath=[...groupBy(edits,({path})=>path)].sort(([a],[b])=>compareText(a,b));return new Map(byPath.map(([path,own])=>[path,applyEdits(project.files.get(path)?.text??
"",own)]))}function diffOf(project,edits,applied=[]){let earlier=editedTexts(project,applied);return unifiedDiff([...editedTexts(project,edits)].filter(([path,text])=>text!==earlier.get(path)).map(([path,
after])=>({path,after,before:earlier.get(path)??project.files.get(path)?.text??""})))}function unifiedDiff(files){let withContext=context=>Buffer.concat(files.flatMap(({path,before,after})=>{let{hunks}=structuredPatch(
path,path,before??"",after??"","","",{context}),range=(start,lines)=>`${start-+(lines===0)},${lines}`,body=hunks.flatMap(hunk=>[`@@ -${range(hunk.oldStart,hunk.oldLines)} +${range(hunk.newStart,hunk.newLines)}\
 @@`,...hunk.lines]),name=(side,text)=>text===null?"/dev/null":/["\\\t\n]/.test(path)?JSON.stringify(`${side}/${path}`):`${side}/${path}${path.includes(" ")?"	":""}`,head=Buffer.from(`--- ${name("a",before)}\

+++ ${name("b",after)}
`);return hunks.length>0?[head,Buffer.from(`${body.join(`
`)}
`,"latin1")]:[]}));return[3,2,1].map(withContext).find(diff=>isUtf8(diff))??withContext(3)}function patchText(diff){let encoding=isUtf8(diff)?"utf8":"latin1";return{patch:diff.toString(encoding),encoding}}export{editedTexts,diffOf,unifiedDiff,patchText};
