import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{answerOf}from"./chunk-TVNL45NJ.js";import{countOf,figuresOf,partsOf}from"./chunk-7R5ZQJC3.js";import{CURVE}from"./chunk-GNP624RQ.js";import{heading,table,wrap}from"./chunk-4DNHCS4V.js";
import{count,figure,percent}from"./chunk-6HJAWYMJ.js";var INDENT="  ";function indented(text){return text.replace(/^/gm,INDENT)}function describe(answer){let{effect,pairs,reason,reused}=answer,basis=reused?"settled by earlier runs":count(pairs,"pair"),figures=effect?
[`${figuresOf(answer)}, ${basis}`]:[],why=answer.verdict==="confirmed"?[]:[reason],counters=answer.counters.filter(({treatment,control})=>(treatment??0)>=.001||(control??0)>=.001).map(({name,treatment,
control})=>`${name} per operation: ${countOf(treatment)} against ${countOf(control)}`);return[...figures,...why,...[partsOf(answer)??[]].flat(),...counters].map(line=>wrap(line,INDENT))}function resultText(result,colour){
let lines=[heading(result.verdict,`${result.experimentId}${result.edited?" (edited)":""}`,colour),...describe(answerOf(result))],{latency,host,detectableEffect,separation}=result;if(latency){let points=CURVE.
filter(point=>point==="p50"||point.startsWith("p99")||point==="p90"),row=arm=>[arm,...points.map(point=>figure(latency[arm][point]))];lines.push(indented(table([["ns per operation",...points],row("tre\
atment"),row("control")],"lrrrrr")));let power=detectableEffect===null||result.verdict==="confirmed"?"":` A run like it would confirm ${percent(detectableEffect)} nine times in ten.`,apart=separation?
`, ${separation.transferNs} ns apart`:"";lines.push(wrap(`Batches of ${result.batch} on ${host.cpu} (${host.cpuFamily}), CPU ${result.cores.join(" and ")}${apart}.${power}`,INDENT))}return[...lines,...result.
notes.map(note=>wrap(note,INDENT))].join(`
`)}export{resultText};
