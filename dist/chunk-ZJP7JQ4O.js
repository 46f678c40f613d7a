import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{BY_HAND,idOfEdits}from"./chunk-7UA6Y673.js";import{structuredPatch}from"./chunk-4FBHVUOU.js";import{BUILD_FILE,BY_COMPONENT,CLASSES,C_SOURCE,TRANSLATION_UNIT}from"./chunk-NQUNQ7GB.js";
import{Evidence}from"./chunk-IB7RX6GC.js";import{compareText,getOrCreate,groupBy,unique}from"./chunk-WQRQDF27.js";import{clip}from"./chunk-6HJAWYMJ.js";import{isUtf8}from"node:buffer";var blank=text=>text.replace(/[^\n]/g," "),COMMENT_OR_LITERAL=/^\xef\xbb\xbf|\/\/(?:\\\r?\n|[^\n])*|\/\*[\s\S]*?\*\/|\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([\s\S]*?\)\1"|"(?:\\[\s\S]|[^"\\\n])*"|\b\d[\w']*|'(?:\\.|[^'\\\n])+'/g;
function codeOnly(text){return text.replace(COMMENT_OR_LITERAL,found=>/^\d/.test(found)||found==='"C"'||found==='"C++"'?found:found.startsWith("/")||found.startsWith("\xEF")?blank(found):found.endsWith(
"'")?`'0'${blank(found.slice(3))}`:`""${blank(found.slice(2))}`)}var DIRECTIVE=/^[ \t]*#[ \t]*(\w*)((?:\\\r?\n|[^\n])*)/gm,ATTRIBUTE=/^(__attribute__|__declspec|\[\[|alignas|_Alignas|_Pragma|__pragma|_N(onnull|ullable|ull_unspecified)|constinit\b|__restrict|(inline )?namespace\b[^{]*\{$|\}$)/;
function annotationsIn(codes){let bodies=new Map;for(let code of codes)for(let[,name="",body=""]of code.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)(?:\([^)]*\))?((?:\\\r?\n|[^\n])*)/gm))getOrCreate(bodies,
name,()=>[]).push(body.replace(/\\\r?\n/g," ").trim());let found=new Set,isAnnotation=body=>body===""||ATTRIBUTE.test(body)||found.has(/^\w+/.exec(body)?.[0]??"")&&!/[;{]/.test(body);for(let size=-1;size<
found.size;){size=found.size;for(let[name,all]of bodies)all.every(isAnnotation)&&/[A-Z_]/.test(name)&&found.add(name)}return found}var ARGUMENTS=String.raw`(?:[ \t]*\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\))`,
CAPITALS=String.raw`(?:[A-Z][A-Z0-9]*_[A-Z0-9_]+|[A-Z]{3,})\b`,BY_POSITION=[String.raw`((?:\b(?:__attribute__|__declspec|alignas|_Alignas)${ARGUMENTS}|\[\[[^\]]*\]\]))`,String.raw`\b(?:class|struct|union)\s+((?:${CAPITALS}${ARGUMENTS}?\s+)+)(?!final\b)[A-Za-z_][\w:]*\s*(?:final\s*)?[:{<]`,
String.raw`(?:[\w>*&][ \t*&]+[a-z_]\w*|\]|\)|\bconst)(?<!\b(?:return|else|do|case|const|new))\s+([A-Z][A-Z0-9]*_[A-Z0-9_]*(?:_BY|_REQUIRED|_EXCLUDED|_AFTER|_BEFORE|_FUNCTION)${ARGUMENTS})`,String.raw`^[ \t]*(${CAPITALS})[ \t]+(?=(?:static|extern|inline|virtual|void|int|long|unsigned|bool|char|std::)\b)`,
String.raw`^[ \t]*(Q_OBJECT|\w*(?:BEGIN|END)_(?:NAMESPACE|DECLS)\w*|\w*NAMESPACE_(?:BEGIN|END))[ \t\r]*$`].map(source=>new RegExp(source,"dgm"));function mask(code,macros){let{text:plain,branches}=withoutDirectives(
code),annotations=[],text=plain.replace(new RegExp(String.raw`\b[A-Za-z_]\w*(?=(${ARGUMENTS})?)`,"g"),(word,args,at)=>(macros.has(word)&&annotations.push([at,at+word.length+(args?.length??0)]),word));
text=blanked(text,annotations);for(let pattern of BY_POSITION){let spans=[...text.matchAll(pattern)].flatMap(({indices})=>indices?.[1]?[indices[1]]:[]);text=blanked(text,spans),annotations.push(...spans)}
return{text,annotations,branches}}function blanked(text,spans){let[result,done]=["",0];for(let[start,end]of spans.toSorted(([a],[b])=>a-b))end<=done||(result+=text.slice(done,Math.max(done,start))+blank(
text.slice(Math.max(done,start),end)),done=end);return result+text.slice(done)}function withoutDirectives(code){let hidden=[],branches=[],open=[],text=code.replace(DIRECTIVE,blank);for(let{0:line,1:word="",
2:rest="",index}of code.matchAll(DIRECTIVE)){let end=index+line.length;if(word.startsWith("if")){let isGuard=word==="ifndef"&&/^\s*#\s*define\b/.test(code.slice(end,end+200))&&code.slice(0,index).trim()===
"";open.push({start:end,isGuard,isDead:rest.trim()==="0",done:[]})}let current=open.at(-1);!current||!/^(el|endif)/.test(word)||((current.isDead?hidden:current.done).push([current.start,index]),Object.
assign(current,{start:end,isDead:!1}),word==="endif"&&(open.pop(),current.isGuard||branches.push(...current.done),current.done.length>1&&!current.done.every(span=>isWhole(text.slice(...span)))&&(text=
blanked(text,current.done.slice(1)))))}return{text:blanked(text,hidden),branches}}function isWhole(code){let number=character=>code.split(character).length;return number("{")===number("}")&&number("(")===
number(")")&&/(^|[;}])\s*$/.test(code)}var SourceFile=class{constructor(path,text,parser,macros){this.path=path;this.text=text;this.parser=parser;this.macros=macros;this.code=codeOnly(text),this.eol=/\r?\n/.exec(text)?.[0]??`
`}path;text;parser;macros;code;eol;parsed;get root(){return this.parse().root}parse(){if(!this.parsed){let masked=mask(this.code,this.macros()),root=this.parser.parse(masked.text)?.rootNode;if(!root)throw new Error(
`The parser gave no tree for ${this.path}`);this.parsed={root,masked}}return this.parsed}textOf({startIndex,endIndex}){return this.text.slice(startIndex,endIndex)}startOf(node){let lineStart=this.lineStart(
node.startIndex),start=node.startIndex;for(let[from,to]of this.parse().masked.annotations.filter(([from2])=>from2>=lineStart&&from2<node.startIndex).sort(([a],[b])=>b-a))this.code.slice(to,start).trim()===
""&&(start=from);return start}isConditional(inner,outer=-1){let holds=([start,end],at)=>start<=at&&at<end;return this.parse().masked.branches.some(branch=>holds(branch,inner)&&!holds(branch,outer))}lineStart(offset){
return offset===0?0:this.text.lastIndexOf(`
`,offset-1)+1}lineEnd(offset){return offset+this.text.slice(offset).search(/\r?\n|$/)}indentAt(offset){return/^[ \t]*/.exec(this.text.slice(this.lineStart(offset),offset+1))?.[0]??""}get indent(){return/^\S.*\{[ \t\r]*\n([ \t]+)(?!p\w+:)\S/m.
exec(this.code)?.[1]??"  "}replace(start,end,text){return{path:this.path,start,end,text:text.replace(/\r?\n/g,this.eol)}}insert(offset,text){return this.replace(offset,offset,text)}insertLineBefore(node,line){
let start=this.startOf(node),indent=this.indentAt(start),at=this.lineStart(start);if(this.code.slice(at,start).trim()!=="")return this.insert(start,`${line}
${indent}`);let isComment=(from,to)=>this.code.slice(from,to).trim()===""&&this.text.slice(from,to).trim()!=="";for(;at>0&&isComment(this.lineStart(at-1),at);)at=this.lineStart(at-1);return at<this.lineStart(
start)&&!/^\s*\/[/*]/.test(this.text.slice(at,start))&&(at=this.lineStart(start)),this.insert(at,`${indent}${line}
`)}insertLineAfter(node,line){let end=this.lineEnd(node.endIndex),rest=this.text.slice(node.endIndex,end),indent=this.indentAt(node.startIndex);return this.code.slice(node.endIndex,end).trim()===""&&!/\/\*(?!.*\*\/)|\\$/.
test(rest)?this.insert(end,`
${indent}${line}`):this.insert(node.endIndex,` ${line}
${indent}`)}include(header,text=`#include <${header}>`){if(this.code.includes(`<${header}>`))return[];let firstCode=this.code.search(/^[ \t]*[^#\s]/m),lines=[...this.code.matchAll(/^[ \t]*#[ \t]*(include[ \t]*<?|pragma[ \t]+once|define)/gm)].
filter(({index})=>index<firstCode&&!this.isConditional(index)),last=lines.findLast(([text2])=>text2.endsWith("<"))??lines.findLast(([text2])=>text2.includes("include"))??lines[0];return last?[this.insert(
this.lineEnd(last.index),`
${text}`)]:[this.insert(this.text.startsWith("\xEF\xBB\xBF")?3:0,`${text}
`)]}};function applyEdits(text,edits){let distinct=[...groupBy(edits,({start,end,text:added})=>`${start} ${end} ${added}`).values()].map(([edit])=>edit),[result,done]=["",0];for(let edit of distinct.sort(
(a,b)=>a.start-b.start||a.end-b.end))result+=text.slice(done,Math.max(done,edit.start))+edit.text,done=Math.max(done,edit.end);return result+text.slice(done)}function editedTexts(project,edits){let byPath=[...groupBy(edits,({path})=>path)].sort(([a],[b])=>compareText(a,b));return new Map(byPath.map(([path,own])=>[path,applyEdits(project.files.get(path)?.text??
"",own)]))}function diffOf(project,edits,applied=[]){let before=editedTexts(project,applied),texts=[...editedTexts(project,edits)].filter(([path,text])=>text!==before.get(path)),withContext=context=>Buffer.
concat(texts.flatMap(([path,text])=>{let{hunks}=structuredPatch(path,path,before.get(path)??project.files.get(path)?.text??"",text,"","",{context}),body=hunks.flatMap(hunk=>[`@@ -${hunk.oldStart},${hunk.
oldLines} +${hunk.newStart},${hunk.newLines} @@`,...hunk.lines]),name=side=>/["\\\t\n]/.test(path)?JSON.stringify(`${side}/${path}`):`${side}/${path}${path.includes(" ")?"	":""}`;return[Buffer.from(`-\
-- ${name("a")}
+++ ${name("b")}
`),Buffer.from(`${body.join(`
`)}
`,"latin1")]}));return[3,2,1].map(withContext).find(diff=>isUtf8(diff))??withContext(3)}function patchText(diff){let encoding=isUtf8(diff)?"utf8":"latin1";return{patch:diff.toString(encoding),encoding}}import{posix}from"node:path";function normalise(path){return posix.normalize(path.replaceAll("\\","/"))}function pathMapper(scan,repository){let paths=unique([...scan.findings.map(({file})=>file),...scan.sourceFiles].map(normalise)),
votes=new Map;for(let path of paths)for(let start=0;start>=0;start=path.indexOf("/",start)+1||-1)repository.has(path.slice(start))&&votes.set(path.slice(0,start),(votes.get(path.slice(0,start))??0)+1);
let[root]=[...votes].sort(([a,forA],[b,forB])=>forB-forA||a.length-b.length)[0]??[];return path=>{let whole=normalise(path),relative=root!==void 0&&whole.startsWith(root)?whole.slice(root.length):whole;
return repository.has(relative)?relative:void 0}}function locator(project,scan){let pathOf=pathMapper(scan,project.files);return({file:path,line,column,functionName,subject,evidence,escalations})=>{let file=project.files.get(pathOf(path)??"");return file&&
{project,file,line,column,functionName,subject,evidence:new Evidence(evidence,escalations)}}}function writeFixes(project,scan,findings){let locate=locator(project,scan),written=[],unfixed=[];for(let finding of findings){
let rule=finding.ruleId===BY_COMPONENT?new Evidence(finding.evidence).text("component")?.toUpperCase():finding.ruleId,hazard=CLASSES.find(each=>each.rule===rule);if(!hazard){unfixed.push({finding,reason:`\
No fix was written: hazlab has no hazard class for ${finding.ruleId}.`});continue}let located=locate(finding),rewrite=hazard.rewrite&&(located?hazard.rewrite(located):`${clip(finding.file,200)} is not\
 a source file under the root; check --source`);rewrite===void 0?unfixed.push({finding,reason:`${hazard.title} has no mechanical fix: it takes ${hazard.fix}. ${BY_HAND}`}):typeof rewrite=="string"?unfixed.
push({finding,reason:`No fix was written: ${rewrite}. ${BY_HAND}`}):written.push({finding,rewrite})}return{fixes:[...groupBy(written,({rewrite:{target}})=>`${target.file.path} ${target.node.startIndex}\
 ${target.key}`)].map(([subject,group])=>{let{title,edits,review}=group.reduce((best,each)=>(each.rewrite.rank??0)>(best.rewrite.rank??0)?each:best).rewrite;return{id:idOfEdits(edits),title,subject,edits,
review,addresses:group.map(({finding})=>({finding,leaves:null}))}}),unfixed}}import{readdirSync,readFileSync,statSync}from"node:fs";import{join}from"node:path";var LARGEST_FILE=2**23,Project=class _Project{constructor(root,parser,buildCommand){this.root=root;this.parser=parser;this.buildCommand=buildCommand;this.recipes="",this.read("")}root;parser;buildCommand;files=new Map;otherPaths=[];recipes;macros;words;static async open(root,buildCommand=""){
let{loadParser}=await import("./parser-NWVUUN5D.js");return new _Project(root,await loadParser(),buildCommand)}read(directory){let entries=readdirSync(join(this.root,directory),{withFileTypes:!0}).
sort((a,b)=>compareText(a.name,b.name)),has=name=>entries.some(entry=>entry.name===name);if(!(directory&&(has("CMakeCache.txt")&&!has("CMakeLists.txt")||has("hypothesis.json")||has("experiment.json"))))
for(let entry of entries){let path=join(directory,entry.name);entry.isDirectory()&&!/^(\.git|node_modules|CMakeFiles)$/.test(entry.name)&&this.read(path);let isSource=C_SOURCE.test(path);if(entry.isFile()&&
!isSource&&this.otherPaths.push(path),!entry.isFile()||!(isSource||BUILD_FILE.test(entry.name)||entry.name==="build.sh")||statSync(join(this.root,path)).size>LARGEST_FILE)continue;let text=readFileSync(
join(this.root,path),"latin1");isSource?text.includes("\0")||this.files.set(path,new SourceFile(path,text,this.parser,()=>this.annotations())):this.recipes+=`
${text.replace(/#.*/g,"")}`}}annotations(){return this.macros??=annotationsIn([...this.files.values()].map(({code})=>code)),this.macros}mentioning(word){if(!this.words){this.words=new Map;for(let file of this.
files.values())for(let each of new Set(file.code.match(/[A-Za-z_]\w*/g)))getOrCreate(this.words,each,()=>[]).push(file)}return this.words.get(word)??[]}usersOf(word,home){return TRANSLATION_UNIT.test(
home.path)?[home]:this.mentioning(word)}languageOf(file){if(file.path.endsWith(".c"))return"c";if(!/\.(h|inc|def)$/.test(file.path))return"c++";let paths=[...this.files.keys()];return!paths.some(path=>path.
endsWith(".c"))||/\b(namespace|template|class)\b|::/.test(file.code)?"c++":paths.some(path=>TRANSLATION_UNIT.test(path)&&!/\.[cS]$/.test(path))||file.code.includes("__cplusplus")?"both":"c"}get hasAlignedNew(){
let yearsIn=text=>[...text.matchAll(/(?:CXX_STANDARD[ =]+|cxx_std_|std=(?:c|gnu)\+\+)(\d[\dxyzabc])/g)].map(([,year=""])=>/^(1[7z]|2.)$/.test(year)?17:11),all=`${this.buildCommand}
${this.recipes}`,years=yearsIn(this.buildCommand).length>0?yearsIn(this.buildCommand):yearsIn(this.recipes);return!all.includes("-fno-aligned-")&&(all.includes("-faligned-new")||years.length>0&&Math.min(
...years)>=17)}get isStrictC(){return/-std=c\d\d|C_EXTENSIONS\s+(OFF|NO)/.test(`${this.buildCommand}
${this.recipes}`)}};export{applyEdits,editedTexts,diffOf,patchText,pathMapper,locator,writeFixes,Project};
