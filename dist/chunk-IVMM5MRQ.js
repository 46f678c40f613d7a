import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{UserError,messageOf}from"./chunk-U5NTJC3R.js";import{closeSync,fsyncSync,mkdirSync,openSync,realpathSync,renameSync,rmSync,statSync,writeFileSync}from"node:fs";import{dirname,resolve}from"node:path";function followLinks(path){try{return realpathSync(path)}catch{return resolve(path)}}function writeAtomically(path,content){let existing=statSync(path,{throwIfNoEntry:!1}),target=followLinks(path),draft=`${target}\
.${process.pid}.tmp`,file;try{if(existing&&!existing.isFile()){writeFileSync(path,content);return}mkdirSync(dirname(target),{recursive:!0}),file=openSync(draft,"w",existing?.mode),writeFileSync(file,content),
fsyncSync(file),renameSync(draft,target)}catch(error){throw file!==void 0&&rmSync(draft,{force:!0}),new UserError(`Cannot write ${path} (${messageOf(error)}). Give a file in a writable directory.`)}finally{
file!==void 0&&closeSync(file)}}var CONTROLS=/[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,LONE_SURROGATES=new RegExp("\\p{Surrogate}","gu");function plain(text){return text.replace(CONTROLS," ").replace(LONE_SURROGATES,
"\uFFFD")}function markdown(text){return plain(text).trim().replace(/[\\`*_[\]|~$]/g,"\\$&").replace(/[&<>]/g,character=>({"&":"&amp;","<":"&lt;",">":"&gt;"})[character]??"").replace(/^[-+#=]|(?<=^\d+)[.)]/,
"\\$&").replace(/@|#(?=\d)|GH-(?=\d)|:(?=\/\/|[\w+\\-]{1,40}:(?!:))(?<!::)|www(?=\.)/gi,"$&\u200B")}function code(text){let content=plain(text).trim()||" ";return/[`|]/.test(content)?`<code>${markdown(
content)}</code>`:`\`${content}\``}function logLine(text){return plain(text).replace(/^(\s*)::/,"$1: :").replaceAll("##[","## [")}function count(n,noun,plural=`${noun}s`){return`${grouped(n)} ${n===1?noun:plural}`}function grouped(n){return String(Math.round(n)).replace(/\B(?=(\d{3})+$)/g,",")}function bytes(n){let units=["B","K\
iB","MiB","GiB","TiB"],power=Math.max(0,Math.min(units.length-1,Math.floor(Math.log2(n)/10)));return`${Number((n/1024**power).toFixed(1))} ${units[power]}`}function percent(share){let value=share*100;
return`${Math.abs(value)<9.95?Number(value.toFixed(1)):grouped(value)}%`}function change(effect){let size=percent(Math.abs(effect));return size==="0%"?size:`${effect<0?"-":"+"}${size}`}function figure(n){
return Math.abs(n)>=1e3?grouped(n):String(Number(n.toPrecision(3)))}function clip(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function list(items){
return items.length<2?items.join(""):`${items.slice(0,-1).join(", ")} and ${items.at(-1)}`}function sentence(text){return`${text.charAt(0).toUpperCase()}${text.slice(1)}.`}var COLUMNS=80;function wrap(text,indent=""){let width=COLUMNS-indent.length,piece=new RegExp(`\\S.{0,${width-1}}(?=\\s|$)|\\S{${width}}`,"gu");return text.split(`
`).flatMap(line=>logLine(line).match(piece)??[""]).map(line=>clip(logLine(indent+line.trimEnd()),COLUMNS)).join(`
`)}function table(rows,alignment){let cells=rows.map(row=>row.map(logLine)),widths=[...alignment].map((_,column)=>cells.reduce((widest,row)=>Math.max(widest,Math.min(COLUMNS,row[column]?.length??0)),1));
for(;widths.reduce((total,width)=>total+width+2,-2)>COLUMNS;){let widest=Math.max(...widths);widths[widths.indexOf(widest)]=widest-1}let fit=(cell,column)=>{let width=widths[column]??0;return alignment[column]===
"r"?clip(cell,width).padStart(width):clip(cell,width).padEnd(width)};return cells.map(row=>row.map(fit).join("  ").trimEnd()).join(`
`)}var colour=!!process.stdout.isTTY&&!process.env.NO_COLOR&&process.env.TERM!=="dumb",live=!!process.stderr.isTTY&&process.env.TERM!=="dumb";function status(line){live&&process.stderr.write(`\r${clip(line,
COLUMNS-1).padEnd(COLUMNS-1)}\r`)}function print(text){status(""),process.stdout.write(`${text}
`)}function note(text){status(""),process.stderr.write(`${live?wrap(text):text.split(`
`).map(logLine).join(`
`)}
`)}var warn=message=>note(`warning: ${message}`);function emit(text,path){path===void 0||path==="-"?print(text):writeAtomically(path,`${text}
`)}function emitJson(value,path){emit(JSON.stringify(value,null,2),path)}export{count,grouped,bytes,percent,change,figure,clip,list,sentence,followLinks,writeAtomically,markdown,code,wrap,table,colour,live,status,print,note,warn,emit,emitJson};
