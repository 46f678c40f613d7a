import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{digest}from"./chunk-UAPO6GSI.js";import{compareText,getOrCreate,groupBy,unique}from"./chunk-J35QNIUW.js";var blank=text=>text.replace(/[^\n]/g," "),COMMENT_OR_LITERAL=/^\xef\xbb\xbf|\/\/(?:\\\r?\n|[^\n])*|\/\*[\s\S]*?\*\/|\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([\s\S]*?\)\1"|"(?:\\[\s\S]|[^"\\\n])*"|\b\d[\w']*|'(?:\\.|[^'\\\n])+'/g;
function codeOnly(text){return text.replace(COMMENT_OR_LITERAL,found=>/^\d/.test(found)||found==='"C"'||found==='"C++"'?found:found.startsWith("/")||found.startsWith("\xEF")?blank(found):found.endsWith(
"'")?`'0'${blank(found.slice(3))}`:`""${blank(found.slice(2))}`)}var DIRECTIVE=/^[ \t]*#[ \t]*(\w*)((?:\\\r?\n|[^\n])*)/gm,ATTRIBUTE=/^(__attribute__|__declspec|\[\[|alignas|_Alignas|_Pragma|__pragma|_N(onnull|ullable|ull_unspecified)|constinit\b|__restrict|(inline )?namespace\b[^{]*\{$|\}$)/;
function annotationsIn(codes){let bodies=new Map;for(let code of codes)for(let[,name="",body=""]of code.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)(?:\([^)]*\))?((?:\\\r?\n|[^\n])*)/gm))getOrCreate(bodies,
name,()=>[]).push(body.replace(/\\\r?\n/g," ").trim());let found=new Set,isAnnotation=body=>body===""||ATTRIBUTE.test(body)||found.has(/^\w+/.exec(body)?.[0]??"")&&!/[;{]/.test(body);for(let size=-1;size<
found.size;){size=found.size;for(let[name,all]of bodies)all.every(isAnnotation)&&/[A-Z_]/.test(name)&&found.add(name)}return found}var ARGUMENTS=String.raw`(?:[ \t]*\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\))`,
CAPITALS=String.raw`(?:[A-Z][A-Z0-9]*_[A-Z0-9_]+|[A-Z]{3,})\b`,BY_POSITION=[String.raw`((?:\b(?:__attribute__|__declspec|alignas|_Alignas)${ARGUMENTS}|\[\[[^\]]*\]\]))`,String.raw`\b(?:class|struct|union)\s+((?:${CAPITALS}${ARGUMENTS}?\s+)+)(?!final\b)[A-Za-z_][\w:]*\s*(?:final\s*)?[:{<]`,
String.raw`(?:[\w>*&][ \t*&]+[a-z_]\w*|\]|\)|\bconst)(?<!\b(?:return|else|do|case|const|new))\s+([A-Z][A-Z0-9]*_[A-Z0-9_]*(?:_BY|_REQUIRED|_EXCLUDED|_AFTER|_BEFORE|_FUNCTION)${ARGUMENTS})`,String.raw`^[ \t]*(${CAPITALS})[ \t]+(?=(?:static|extern|inline|virtual|void|int|long|unsigned|bool|char|std::)\b)`,
String.raw`^[ \t]*(Q_OBJECT|\w*(?:BEGIN|END)_(?:NAMESPACE|DECLS)\w*|\w*NAMESPACE_(?:BEGIN|END))[ \t\r]*$`].map(source=>new RegExp(source,"dgm"));function mask(code,macros){let{text:plain,branches,dead}=withoutDirectives(
code),annotations=[],text=plain.replace(new RegExp(String.raw`\b[A-Za-z_]\w*(?=(${ARGUMENTS})?)`,"g"),(word,args,at)=>(macros.has(word)&&annotations.push([at,at+word.length+(args?.length??0)]),word));
text=blanked(text,annotations);for(let pattern of BY_POSITION){let spans=[...text.matchAll(pattern)].flatMap(({indices})=>indices?.[1]?[indices[1]]:[]);text=blanked(text,spans),annotations.push(...spans)}
return{text,annotations,branches,dead}}function blanked(text,spans){let[result,done]=["",0];for(let[start,end]of spans.toSorted(([a],[b])=>a-b))end<=done||(result+=text.slice(done,Math.max(done,start))+
blank(text.slice(Math.max(done,start),end)),done=end);return result+text.slice(done)}function withoutDirectives(code){let dead=[],branches=[],open=[],text=code.replace(DIRECTIVE,blank);for(let{0:line,
1:word="",2:rest="",index}of code.matchAll(DIRECTIVE)){let end=index+line.length;if(word.startsWith("if")){let isGuard=word==="ifndef"&&/^\s*#\s*define\b/.test(code.slice(end,end+200))&&code.slice(0,index).
trim()==="";open.push({start:end,isGuard,isDead:rest.trim()==="0",done:[]})}let current=open.at(-1);!current||!/^(el|endif)/.test(word)||((current.isDead?dead:current.done).push([current.start,index]),
Object.assign(current,{start:end,isDead:!1}),word==="endif"&&(open.pop(),current.isGuard||branches.push(...current.done),current.done.length>1&&!current.done.every(span=>isWhole(text.slice(...span)))&&
(text=blanked(text,current.done.slice(1)))))}return{text:blanked(text,dead),branches,dead}}function isWhole(code){let number=character=>code.split(character).length;return number("{")===number("}")&&number(
"(")===number(")")&&/(^|[;}])\s*$/.test(code)}var SourceFile=class{constructor(path,text,parser,macros){this.path=path;this.text=text;this.parser=parser;this.macros=macros;this.code=codeOnly(text),this.eol=/\r?\n/.exec(text)?.[0]??`
`}path;text;parser;macros;code;eol;parsed;get root(){return this.parse().root}parse(){if(!this.parsed){let masked=mask(this.code,this.macros()),root=this.parser.parse(masked.text)?.rootNode;if(!root)throw new Error(
`The parser gave no tree for ${this.path}`);this.parsed={root,masked}}return this.parsed}textOf({startIndex,endIndex}){return this.text.slice(startIndex,endIndex)}startOf(node){let lineStart=this.lineStart(
node.startIndex),start=node.startIndex;for(let[from,to]of this.parse().masked.annotations.filter(([from2])=>from2>=lineStart&&from2<node.startIndex).sort(([a],[b])=>b-a))this.code.slice(to,start).trim()===
""&&(start=from);return start}isInert(offset){let{annotations,dead}=this.parse().masked;return[annotations,dead].some(spans=>spans.some(([start,end])=>start<=offset&&offset<end))}isConditional(inner,outer=-1){
let holds=([start,end],at)=>start<=at&&at<end;return this.parse().masked.branches.some(branch=>holds(branch,inner)&&!holds(branch,outer))}lineStart(offset){return offset===0?0:this.text.lastIndexOf(`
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
`)]}};function overlap(a,b){let isSame=a.start===b.start&&a.end===b.end&&a.text===b.text;return a.path===b.path&&a.start<b.end&&b.start<a.end&&!isSame}function inOrder(edits){let distinct=groupBy(edits,
({path,start,end,text})=>JSON.stringify([path,start,end,text])),rank=({text})=>/\n[ \t]*$/.test(text)?0:1;return[...distinct.values()].map(([edit])=>edit).sort((a,b)=>a.start-b.start||a.end-b.end||rank(
a)-rank(b))}function applyEdits(text,edits){let[result,done]=["",0];for(let edit of inOrder(edits)){if(edit.start<done)throw new Error(`Two edits of ${edit.path} overlap at byte ${edit.start}`);result+=
text.slice(done,edit.start)+edit.text,done=edit.end}return result+text.slice(done)}var BY_HAND="Measure a fix of your own with: hazlab compare --patch FIX.diff --build COMMAND --run COMMAND";function keyOf({path,start,end,text}){return JSON.stringify([path,start,end,text])}function idOfEdits(edits){
return digest(unique(edits.map(keyOf)).sort(compareText).join(),10)}function editsOf(fixes){return fixes.flatMap(({edits})=>edits)}function findingsOf({addresses}){return addresses.map(({finding})=>finding)}
function conflict(a,b){return a.edits.some(one=>b.edits.some(other=>overlap(one,other)))}function compatible(fixes){let kept=[];for(let fix of fixes)kept.some(other=>conflict(fix,other))||kept.push(fix);
return kept}export{annotationsIn,SourceFile,overlap,applyEdits,BY_HAND,idOfEdits,editsOf,findingsOf,conflict,compatible};
