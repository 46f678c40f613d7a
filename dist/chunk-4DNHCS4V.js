import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{logLine}from"./chunk-HXBDDRVL.js";import{clip}from"./chunk-6HJAWYMJ.js";var COLUMNS=80,TO_PASTE=/^metric: '/;function wrap(text,indent=""){let width=COLUMNS-indent.length,piece=new RegExp(`\\S.{0,${width-1}}(?=\\s|$)|\\S{${width}}`,"gu"),folded=line=>(logLine(line).match(
piece)??[""]).map(part=>clip(logLine(indent+part.trimEnd()),COLUMNS));return text.split(`
`).flatMap(line=>TO_PASTE.test(line)?logLine(indent+line):folded(line)).join(`
`)}function table(rows,alignment){let cells=rows.map(row=>row.map(logLine)),widths=[...alignment].map((_,column)=>cells.reduce((widest,row)=>Math.max(widest,Math.min(COLUMNS,row[column]?.length??0)),1));
for(;widths.reduce((total,width)=>total+width+2,-2)>COLUMNS;){let widest=Math.max(...widths);widths[widths.indexOf(widest)]=widest-1}let fit=(cell,column)=>{let width=widths[column]??0;return alignment[column]===
"r"?clip(cell,width).padStart(width):clip(cell,width).padEnd(width)};return cells.map(row=>row.map(fit).join("  ").trimEnd()).join(`
`)}var COLOURS={confirmed:31,slower:31,refuted:32,same:32,faster:32,error:35};function heading(verdict,rest,colour){let text=wrap(`${verdict}  ${rest}`);return colour?text.replace(verdict,`\x1B[1;${COLOURS[verdict]??
33}m${verdict}\x1B[0m`):text}export{COLUMNS,wrap,table,heading};
