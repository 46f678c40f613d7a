import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{codeOnly,isSameName,mask,partsOfName}from"./chunk-E6IAYBST.js";import{groupBy}from"./chunk-ACGPKJJ5.js";import{clip}from"./chunk-6HJAWYMJ.js";var SourceFile=class{constructor(path,text,parser,macros,origins){this.path=path;this.text=text;this.parser=parser;this.macros=macros;this.origins=origins;this.code=codeOnly(text),this.eol=/\r?\n/.exec(
text)?.[0]??`
`}path;text;parser;macros;origins;code;eol;parsed;get root(){return this.parse().root}release(){this.parsed?.root.tree.delete()}parse(){if(!this.parsed){let masked=mask(this.code,this.macros()),root=this.
parser.parse(masked.text)?.rootNode;if(!root)throw new Error(`The parser gave no tree for ${this.path}`);this.parsed={root,masked}}return this.parsed}textOf({startIndex,endIndex}){return this.text.slice(
startIndex,endIndex)}startOf(node){let lineStart=this.lineStart(node.startIndex),isAttribute=at=>/^(\[\[|__attribute__|alignas|_Alignas)/.test(this.code.slice(at,at+13)),start=node.startIndex;for(let[
from,to]of this.parse().masked.annotations.filter(([from2])=>from2<node.startIndex&&(from2>=lineStart||isAttribute(from2))).sort(([a],[b])=>b-a))this.code.slice(to,start).trim()===""&&(start=from);return start}isInert(offset){
let{annotations,dead}=this.parse().masked;return[annotations,dead].some(spans=>spans.some(([start,end])=>start<=offset&&offset<end))}isConditional(inner,outer=-1){let holds=([start,end],at)=>start<=at&&
at<end;return this.parse().masked.branches.some(branch=>holds(branch,inner)&&!holds(branch,outer))}lineStart(offset){return offset===0?0:this.text.lastIndexOf(`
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
a)-rank(b))}function lineBefore(text,edits){let lines=[1],[done,line]=[0,1],breaks=part=>part.split(`
`).length-1;for(let edit of[...inOrder(edits),{start:text.length,end:text.length,text:""}]){for(let left=breaks(text.slice(done,edit.start));left>0;left--)lines.push(++line);for(let left=breaks(edit.text);left>
0;left--)lines.push(line);line+=breaks(text.slice(edit.start,edit.end)),done=edit.end}return after=>lines[after-1]??after}function applyEdits(text,edits){let[result,done]=["",0];for(let edit of inOrder(
edits)){if(edit.start<done)throw new Error(`Two edits of ${edit.path} overlap at byte ${edit.start}`);result+=text.slice(done,edit.start)+edit.text,done=edit.end}return result+text.slice(done)}var RECORD_TYPES=["struct_specifier","class_specifier","union_specifier"],LOOP_TYPES=["for_statement","for_range_loop","while_statement","do_statement"];function ancestorsOf(node){let ancestors=[];for(let parent=node.
parent;parent;parent=parent.parent)ancestors.push(parent);return ancestors}function lineOf(node){return node.startPosition.row+1}function spansLine(node,line){return lineOf(node)<=line&&line<=node.endPosition.
row+1}function layersOf(declarator){let isWrapper=/^(reference|parenthesized|attributed|variadic)_declarator$/.test(declarator.type),inner=declarator.type==="operator_cast"?null:declarator.childForFieldName(
"declarator")??(isWrapper?declarator.namedChildren.at(-1):null);return inner?[declarator,...layersOf(inner)]:[declarator]}function declaredName(declarator){return partsOfName(layersOf(declarator).at(-1)?.
text??"")}function scopeOfNode(node){return ancestorsOf(node).reverse().flatMap(ancestor=>{let declarator=ancestor.type==="function_definition"&&ancestor.childForFieldName("declarator");return declarator?
declaredName(declarator):ancestor.type==="namespace_definition"||RECORD_TYPES.includes(ancestor.type)?partsOfName(ancestor.childForFieldName("name")?.text??""):[]})}function perFile(find){let found=new WeakMap;
return file=>(found.has(file)||found.set(file,find(file)),found.get(file))}function theOne(declared,name,line,noun){let wanted=partsOfName(name),alike=declared.filter(each=>isSameName(each.name,wanted)),
exact=alike.filter(each=>each.name.join()===wanted.join()),candidates=exact.length>0?exact:alike,here=candidates.filter(({node})=>spansLine(node,line)),[only,other]=here.length>0?here:candidates;return only?
other?`its file defines ${clip(name,120)} more than once, and the scan's line does not say which is meant`:only:`its file has no definition of the ${noun} ${clip(name,120)}, or a macro writes it`}var functionsIn=perFile(
file=>file.root.descendantsOfType("function_definition").flatMap(node=>{let[declarator,body]=[node.childForFieldName("declarator"),node.childForFieldName("body")];return declarator&&body?.type==="comp\
ound_statement"?[{file,node,body,name:[...scopeOfNode(node),...declaredName(declarator)]}]:[]}));function lastNameOf(expression){if(!expression)return;if(/identifier$/.test(expression.type))return partsOfName(
expression.text).at(-1);if(expression.type==="parenthesized_expression")return lastNameOf(expression.firstNamedChild);let inner={field_expression:"field",subscript_expression:"argument",pointer_expression:"\
argument",template_function:"name",template_method:"name"}[expression.type];return inner?lastNameOf(expression.childForFieldName(inner)):void 0}function siteAt(sites,line,column,noun){let onLine=sites.
filter(site=>lineOf(site)===line),atColumn=onLine.filter(({startPosition})=>startPosition.column+1===column),[only,other]=[atColumn,onLine,sites].find(({length})=>length>0)??[];return only?other?`the \
function has more than one ${noun}, and the scan's position does not say which is meant`:only:`the function has no ${noun} that hazlab can find`}export{SourceFile,overlap,inOrder,lineBefore,applyEdits,RECORD_TYPES,LOOP_TYPES,ancestorsOf,lineOf,spansLine,layersOf,declaredName,scopeOfNode,perFile,theOne,functionsIn,lastNameOf,siteAt};
