import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{baseName,groupBy,unique}from"./chunk-J35QNIUW.js";import{COLUMNS,table}from"./chunk-XYCPR6BV.js";import{fenced,logLine,plain}from"./chunk-HXBDDRVL.js";import{clip,count,figure,
grouped,list}from"./chunk-6HJAWYMJ.js";var LINE=64,SITES_SHOWN=4,LEGEND_ROWS=6,KEY="In a cache line, a digit is the thread that writes the byte, * is several, and r is only read.";function rough(n){return Number(n.toPrecision(3))}function trafficOf({
count:total,unit,threads,placements}){let where=placements&&placements.seen<placements.of?`, at ${placements.seen} of ${placements.of} placements`:"";return`${count(rough(total),unit)} in a run, by ${count(
threads,"thread")}${where}`}function estimateOf({estimatedSeconds}){let seconds=Number(estimatedSeconds.toPrecision(2));return seconds<1?`${figure(seconds*1e3)} ms`:`${figure(seconds)} s`}function threadsIn(threads){
return threads.length>4?count(threads.length,"thread"):`${threads.length>1?"threads":"thread"} ${list(threads.map(String))}`}function useOf({writers,readers}){return[...writers.length>0?[`written by ${threadsIn(
writers)}`]:[],...readers.length>0?[`read by ${threadsIn(readers)}`]:[]].join(", ")}function markOf({writers:[only,other]}){return only===void 0?"r":other===void 0?String(only%10):"*"}function rangeOf(first,last){
let ends=last.match(/(?<=\[)\d+(?=\])/g)??[];return first.replace(/(?<=\[)\d+(?=\])/g,start=>unique([start,ends.shift()]).join(".."))}function joined(line){let stem=({name})=>name.replace(/\[\d+\]/g,"\
[]"),run=0;return[...groupBy(line.map((each,index)=>{let last=line[index-1],goesOn=last&&last.offset+last.size===each.offset&&stem(last)===stem(each)&&useOf(last)===useOf(each);return{...each,run:goesOn?
run:++run}}),each=>each.run).values()].map(([first,...rest])=>{let last=rest.at(-1)??first,name=last.name===first.name?first.name:rangeOf(first.name,last.name);return{...first,name,size:Math.min(LINE,
last.offset+last.size)-first.offset}})}function bytesOf({offset,size}){return size>1?`${offset}-${offset+size-1}`:String(offset)}function pictureOf({line}){if(line.length===0)return[];let stretches=joined(
line),bytes=Array.from({length:LINE},(_,byte)=>{let stretch=stretches.find(({offset,size})=>offset<=byte&&byte<offset+size);return stretch?markOf(stretch):"."}),shown=stretches.toSorted((a,b)=>Math.sign(
b.writers.length)-Math.sign(a.writers.length)).slice(0,LEGEND_ROWS).sort((a,b)=>a.offset-b.offset),legend=table(shown.map(each=>[bytesOf(each),clip(each.name,36),useOf(each)]),"rll");return[`|${bytes.
join("")}|`,...legend.split(`
`).map(row=>` ${row}`)]}function placeOf({file,line}){return`${baseName(file)}:${line}`}function sitesOf({sites,holders},shown){let row=(site,note)=>[placeOf(site),note,clip(site.text??"",48)],rows=[...sites.
slice(0,shown).map(site=>row(site,site.count===void 0?"":grouped(rough(site.count)))),...holders.slice(0,shown>>1).map(site=>row(site,"holds it"))];return rows.length>0?table(rows,"lrl").split(`
`):[]}function trafficLines(traffic,isWhole=!0){let picture=isWhole?pictureOf(traffic):[];return[...sitesOf(traffic,isWhole?SITES_SHOWN:2),...picture.length>0?["",...picture]:[]]}function trafficText(traffic,isWhole=!0){
return trafficLines(traffic,isWhole).map(line=>line&&clip(logLine(`  ${line}`),COLUMNS))}function trafficMarkdown(traffic,isWhole=!0){let lines=trafficLines(traffic,isWhole);return lines.length>0?fenced(
lines.join(`
`),"text"):""}var HUES=4;function trafficView({sites,holders,line}){let view=(site,note)=>({place:plain(placeOf(site)),file:plain(site.file),text:plain(site.text??""),note});return{sites:[...sites.map(
site=>view(site,site.count===void 0?"":grouped(rough(site.count)))),...holders.map(site=>view(site,"holds it"))],stretches:joined(line).map(stretch=>({x:stretch.offset*10,width:stretch.size*10,middle:stretch.
offset*10+stretch.size*5,bytes:bytesOf(stretch),name:plain(stretch.name),use:useOf(stretch),mark:markOf(stretch),hue:stretch.writers.length===1?`writer-${(stretch.writers[0]??0)%HUES}`:stretch.writers.
length>1?"writers":"readers"})),ticks:[0,16,32,48].map(byte=>({x:byte*10,byte}))}}export{KEY,trafficOf,estimateOf,placeOf,trafficText,trafficMarkdown,trafficView};
