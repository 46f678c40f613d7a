import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{Outcome,outcomeOf}from"./chunk-4LSYYPVL.js";import{DISCLAIMER,Measurement,countOf,figuresOf,heatOf,partsOf,rateOf,tallyOf,titleOf,tripsGate,unsoundNotice}from"./chunk-WZAOD537.js";import{
CURVE}from"./chunk-F6OEQPQL.js";import{ExperimentId,fixOf}from"./chunk-TFSM3YW2.js";import{table,wrap}from"./chunk-5NCROQKU.js";import{baseName,boolean,compareText,groupBy,severityRank,
string,unique}from"./chunk-JMIX6TXB.js";import{clip,count,figure,percent}from"./chunk-7XVGWBH5.js";var Answer=Outcome.extend({experimentId:ExperimentId,runner:string(),cpuFamily:string(),reused:boolean(),counters:Measurement.shape.counters,notes:Measurement.shape.notes});function answerOf(result,runner=""){
let{experimentId,host,counters,notes}=result;return{...outcomeOf(result),experimentId,runner,cpuFamily:host.cpuFamily,reused:!1,counters,notes}}function reusedAnswer(outcome,experimentId,cpuFamily,runner=""){
return{...outcome,experimentId,runner,cpuFamily,reused:!0,counters:[],notes:[]}}var STATUSES=["confirmed","undecided","pending","refuted","suppressed"],PRECEDENCE=["confirmed","inconclusive","confound\
ed","error","unmeasurable","refuted"];function rowsOf(report){let answers=groupBy(report.answers,({experimentId})=>experimentId),experiments=new Map(report.experiments.map(experiment=>[experiment.id,experiment])),
rows=report.items.map(item=>{let own=(answers.get(item.experimentId)??[]).toSorted((a,b)=>PRECEDENCE.indexOf(a.verdict)-PRECEDENCE.indexOf(b.verdict)||(b.costNs??0)-(a.costNs??0));return{item,experiment:experiments.
get(item.experimentId),answers:own,status:statusOf(item,own[0],own.length>=(report.runners?.length??1))}}),cost=({answers:[first],status})=>status==="confirmed"?first?.costNs??0:0,weight=row=>(row.item.
heat??0)*Math.max(cost(row),.01),standing=({status})=>STATUSES.indexOf(status);return rows.sort((a,b)=>standing(a)-standing(b)||weight(b)-weight(a)||cost(b)-cost(a)||byUrgency(a.item,b.item))}function statusOf(item,answer,complete){
return item.suppression&&(item.dismissal||answer?.verdict!=="confirmed")?"suppressed":!answer||answer.verdict==="refuted"&&!complete?"pending":answer.verdict==="confirmed"||answer.verdict==="refuted"?
answer.verdict:"undecided"}function byUrgency(a,b){return(b.heat??0)-(a.heat??0)||severityRank(b)-severityRank(a)||b.confidence-a.confidence||compareText(a.file,b.file)||a.line-b.line}function queueOf(items){
return unique(items.toSorted(byUrgency).map(({experimentId})=>experimentId))}function blockingRows(report,gateSize){return rowsOf(report).filter(({status,item,answers})=>status==="confirmed"&&!item.dismissal&&
answers.some(({verdict,evidence})=>verdict==="confirmed"&&tripsGate(evidence,gateSize)))}var COLOURS={confirmed:31,refuted:32,error:35},FINDINGS_SHOWN=5,INDENT="  ";function heading(verdict,rest,colour){let text=wrap(`${verdict}  ${rest}`);return colour?text.replace(verdict,`\x1B[1;${COLOURS[verdict]??
33}m${verdict}\x1B[0m`):text}function indented(text){return text.replace(/^/gm,INDENT)}function describe(answer){let{effect,pairs,reason,reused}=answer,basis=reused?"settled by earlier runs":count(pairs,
"pair"),figures=effect?[`${figuresOf(answer)}, ${basis}`]:[],why=answer.verdict==="confirmed"?[]:[reason],counters=answer.counters.filter(({treatment,control})=>(treatment??0)>=.001||(control??0)>=.001).
map(({name,treatment,control})=>`${name} per operation: ${countOf(treatment)} against ${countOf(control)}`);return[...figures,...why,...[partsOf(answer)??[]].flat(),...counters].map(line=>wrap(line,INDENT))}
function resultText(result,colour){let lines=[heading(result.verdict,`${result.experimentId}${result.edited?" (edited)":""}`,colour),...describe(answerOf(result))],{latency,host,detectableEffect,separation}=result;
if(latency){let points=CURVE.filter(point=>point==="p50"||point.startsWith("p99")||point==="p90"),row=arm=>[arm,...points.map(point=>figure(latency[arm][point]))];lines.push(indented(table([["ns per o\
peration",...points],row("treatment"),row("control")],"lrrrrr")));let power=detectableEffect===null||result.verdict==="confirmed"?"":` A run like it would confirm ${percent(detectableEffect)} nine tim\
es in ten.`,apart=separation?`, ${separation.transferNs} ns apart`:"";lines.push(wrap(`Batches of ${result.batch} on ${host.cpu} (${host.cpuFamily}), CPU ${result.cores.join(" and ")}${apart}.${power}`,
INDENT))}return[...lines,...result.notes.map(note=>wrap(note,INDENT))].join(`
`)}function experimentText(rows,colour){let[{item,experiment,answers,status}]=rows,[answer]=answers,verdict=status==="suppressed"?status:answer?.verdict??"not measured",place=({item:{file,line,subject,
heat}})=>wrap(clip(`${baseName(file)}:${line} ${heat===null?"":`(${heatOf(heat)}) `}${subject}`,76),INDENT+INDENT);return[heading(verdict,`${titleOf(rows[0])} (${item.experimentId})`,colour),...status===
"suppressed"?[wrap(item.suppression?.reason??"",INDENT)]:answer?describe(answer):[],...status==="confirmed"&&experiment?[wrap(`Fix: ${fixOf(experiment)}.`,INDENT)]:[],...rows.slice(0,FINDINGS_SHOWN).map(
place),...rows.length>FINDINGS_SHOWN?[`${INDENT}${INDENT}and ${rows.length-FINDINGS_SHOWN} more`]:[]].join(`
`)}function reportText(report,colour){let rows=rowsOf(report),groups=groupBy(rows,({item,status})=>`${item.experimentId} ${status}`),closing=[...unique(report.answers.flatMap(({notes})=>notes)),...rows.
length>0?[`${DISCLAIMER} Each bundle's README names what it assumes.`]:[],...report.unsupported,...report.unsound.length>0?[unsoundNotice(report.unsound)]:[],`${tallyOf(rows)}.`];return[...[...groups.
values()].map(group=>experimentText(group,colour)),...closing.map(line=>wrap(line))].join(`

`)}function rulesText(rules){let rows=Object.entries(rules).map(([rule,stats])=>[rule,...[stats.positive,stats.negative,stats.unlabeled,stats.excluded].map(String),rateOf(stats)]);return table([["rule",
"positive","negative","unlabeled","excluded","false positives (95% interval)"],...rows],"lrrrrl")}export{Answer,answerOf,reusedAnswer,rowsOf,queueOf,blockingRows,resultText,reportText,rulesText};
