import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{applyEdits,inOrder}from"./chunk-Q3V222TT.js";import{isInside,structuredPatch}from"./chunk-E6IAYBST.js";import{which}from"./chunk-26DHXUMV.js";import{compareText,groupBy}from"./chunk-ACGPKJJ5.js";import{isUtf8}from"node:buffer";import{spawnSync}from"node:child_process";import{dirname,join}from"node:path";function formatted({root,otherPaths},path,text,edits){let program=otherPaths.some(each=>/(^|\/)[._]clang-format$/.test(each)&&isInside(join(root,dirname(each)),join(root,path)))&&which("clang-format");
if(!program)return text;let shift=0,ranges=inOrder(edits).flatMap(({start,end,text:added})=>{let offset=start+shift+added.length-added.trimStart().length;return shift+=added.length-(end-start),[`--off\
set=${offset}`,`--length=${added.trim().length}`]}),args=["--style=file","--fallback-style=none","--sort-includes=false",`--assume-filename=${join(root,path)}`,...ranges],{status,stdout}=spawnSync(program,
args,{input:Buffer.from(text,"latin1"),timeout:2e4,maxBuffer:2**26}),result=status===0?stdout.toString("latin1"):text;return result.replace(/\s/g,"")===text.replace(/\s/g,"")?result:text}function editedTexts(project,edits,{isFormatted=!0}={}){let byPath=[...groupBy(edits,({path})=>path)].sort(([a],[b])=>compareText(a,b));return new Map(byPath.map(([path,own])=>{let text=applyEdits(project.
files.get(path)?.text??"",own);return[path,isFormatted?formatted(project,path,text,own):text]}))}function diffOf(project,edits,applied=[]){let earlier=editedTexts(project,applied);return unifiedDiff([
...editedTexts(project,edits)].filter(([path,text])=>text!==earlier.get(path)).map(([path,after])=>({path,after,before:earlier.get(path)??project.files.get(path)?.text??""})))}function unifiedDiff(files){
let withContext=context=>Buffer.concat(files.flatMap(({path,before,after})=>{let{hunks}=structuredPatch(path,path,before??"",after??"","","",{context}),range=(start,lines)=>`${start-+(lines===0)},${lines}`,
body=hunks.flatMap(hunk=>[`@@ -${range(hunk.oldStart,hunk.oldLines)} +${range(hunk.newStart,hunk.newLines)} @@`,...hunk.lines]),name=(side,text)=>text===null?"/dev/null":/["\\\t\n]/.test(path)?JSON.stringify(
`${side}/${path}`):`${side}/${path}${path.includes(" ")?"	":""}`,head=Buffer.from(`--- ${name("a",before)}
+++ ${name("b",after)}
`);return hunks.length>0?[head,Buffer.from(`${body.join(`
`)}
`,"latin1")]:[]}));return[3,2,1].map(withContext).find(diff=>isUtf8(diff))??withContext(3)}function patchText(diff){let encoding=isUtf8(diff)?"utf8":"latin1";return{patch:diff.toString(encoding),encoding}}export{editedTexts,diffOf,unifiedDiff,patchText};
