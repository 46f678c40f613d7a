import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{logLine}from"./chunk-BKPXIJ6M.js";import{clip}from"./chunk-7XVGWBH5.js";import{UserError,messageOf}from"./chunk-B6CESKI3.js";import{closeSync,fsyncSync,mkdirSync,openSync,realpathSync,renameSync,rmSync,statSync,writeFileSync}from"node:fs";import{dirname,resolve}from"node:path";function followLinks(path){try{return realpathSync(path)}catch{return resolve(path)}}function writeAtomically(path,content){let existing=statSync(path,{throwIfNoEntry:!1}),target=followLinks(path),draft=`${target}\
.${process.pid}.tmp`,file;try{if(existing&&!existing.isFile()){writeFileSync(path,content);return}mkdirSync(dirname(target),{recursive:!0}),file=openSync(draft,"w",existing?.mode),writeFileSync(file,content),
fsyncSync(file),renameSync(draft,target)}catch(error){throw file!==void 0&&rmSync(draft,{force:!0}),new UserError(`Cannot write ${path} (${messageOf(error)}). Give a file in a writable directory.`)}finally{
file!==void 0&&closeSync(file)}}var COLUMNS=80;function wrap(text,indent=""){let width=COLUMNS-indent.length,piece=new RegExp(`\\S.{0,${width-1}}(?=\\s|$)|\\S{${width}}`,"gu");return text.split(`
`).flatMap(line=>logLine(line).match(piece)??[""]).map(line=>clip(logLine(indent+line.trimEnd()),COLUMNS)).join(`
`)}function table(rows,alignment){let cells=rows.map(row=>row.map(logLine)),widths=[...alignment].map((_,column)=>cells.reduce((widest,row)=>Math.max(widest,Math.min(COLUMNS,row[column]?.length??0)),1));
for(;widths.reduce((total,width)=>total+width+2,-2)>COLUMNS;){let widest=Math.max(...widths);widths[widths.indexOf(widest)]=widest-1}let fit=(cell,column)=>{let width=widths[column]??0;return alignment[column]===
"r"?clip(cell,width).padStart(width):clip(cell,width).padEnd(width)};return cells.map(row=>row.map(fit).join("  ").trimEnd()).join(`
`)}export{followLinks,writeAtomically,COLUMNS,wrap,table};
