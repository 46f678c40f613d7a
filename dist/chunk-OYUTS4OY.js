import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{describeChecks}from"./chunk-LC2JOFAC.js";import{trafficOf,trafficText}from"./chunk-KQFTZDYJ.js";import{DISCLAIMER,ESTIMATES,FOLDED,HOW_TO_MEASURE,countOf,droppedOf,evidenceOf,figuresOf,
fixFor,gainOf,headlineOf,heatOf,judgeFindings,outlineOf,partsOf,pictured,rateOf,reachOf,standingOf,tallyOf,titleOf,togetherOf,unsoundNotice,workloadOf}from"./chunk-52MKOBCF.js";import{BY_HAND}from"./chunk-S5N76HMP.js";
import{Measurement}from"./chunk-W7TWOCMW.js";import{ResultSummary,hasConfirmedPatch,summariseResult}from"./chunk-BXR7CBEX.js";import{partsOfName}from"./chunk-6ZHWINQ5.js";import{CURVE,
ExperimentId}from"./chunk-QYUD4L7B.js";import{baseName,boolean,groupBy,string,unique}from"./chunk-J35QNIUW.js";import{heading,table,wrap}from"./chunk-XYCPR6BV.js";import{logLine}from"./chunk-HXBDDRVL.js";
import{clip,count,figure,percent,sentence}from"./chunk-6HJAWYMJ.js";import{join}from"node:path";var Answer=ResultSummary.extend({experimentId:ExperimentId,runner:string(),cpuFamily:string(),reused:boolean(),counters:Measurement.shape.counters,notes:Measurement.shape.notes});function answerOf(result,runner=""){
let{experimentId,host,counters,notes}=result;return{...summariseResult(result),experimentId,runner,cpuFamily:host.cpuFamily,reused:!1,counters,notes}}function reusedAnswer(outcome,experimentId,cpuFamily,runner=""){
return{...outcome,experimentId,runner,cpuFamily,reused:!0,counters:[],notes:[]}}var FEW=3,NAMES_SHOWN=6,PATCH_LINES_SHOWN=60,INDENT="  ";function indented(text){return text.replace(/^/gm,INDENT)}function describe(answer){let{effect,pairs,reason,reused}=answer,basis=reused?"settle\
d by earlier runs":count(pairs,"pair"),figures=effect?[`${figuresOf(answer)}, ${basis}`]:[],why=answer.verdict==="confirmed"?[]:[reason],counters=answer.counters.filter(({treatment,control})=>(treatment??
0)>=.001||(control??0)>=.001).map(({name,treatment,control})=>`${name} per operation: ${countOf(treatment)} against ${countOf(control)}`);return[...figures,...why,...[partsOf(answer)??[]].flat(),...counters].
map(line=>wrap(line,INDENT))}function resultText(result,colour){let lines=[heading(result.verdict,`${result.experimentId}${result.edited?" (edited)":""}`,colour),...describe(answerOf(result))],{latency,
host,detectableEffect,separation}=result;if(latency){let points=CURVE.filter(point=>point==="p50"||point.startsWith("p99")||point==="p90"),row=arm=>[arm,...points.map(point=>figure(latency[arm][point]))];
lines.push(indented(table([["ns per operation",...points],row("treatment"),row("control")],"lrrrrr")));let power=detectableEffect===null||result.verdict==="confirmed"?"":` A run like it would confirm ${percent(
detectableEffect)} nine times in ten.`,apart=separation?`, ${separation.transferNs} ns apart`:"";lines.push(wrap(`Batches of ${result.batch} on ${host.cpu} (${host.cpuFamily}), CPU ${result.cores.join(
" and ")}${apart}.${power}`,INDENT))}return[...lines,...result.notes.map(note=>wrap(note,INDENT))].join(`
`)}function placeText([{item}]){return`${clip(item.subject,50)} (${baseName(item.file)}:${item.line}${item.heat===null?"":`, ${heatOf(item.heat,item.heatExcludesCallees)}`})`}function rulesOf(entry){return unique(
entry.map(finding=>`${finding.item.ruleId} ${titleOf(finding).toLowerCase()}`)).sort().join("; ")}function gainsText(gains,options){let{printed=new Set}=options,isNew=text=>!printed.has(text)&&!!printed.
add(text);return gains.filter(({answer})=>isNew(`${answer.workload} ${answer.fixIds} ${hasConfirmedPatch(answer)}`)).map(gain=>gainText(gain,options,isNew))}function gainText({answer,entries},{colour,
bundles},isNew){let sighting=pictured(entries)?.item.sighting,about=entries.length>3?count(entries.length,"type or variable","types and variables"):entries.map(placeText).join(", "),lines=[sentence(gainOf(
answer)),evidenceOf(answer),entries.length===1&&!sighting&&reachOf(answer),describeChecks(answer.checks),...(answer.comparison?.caveats??[]).filter(isNew),answer.review&&`Review: ${answer.review}`],diff=(answer.
patch??"").trimEnd().split(/\r?\n/),shown=diff.length>PATCH_LINES_SHOWN?[]:diff.map(line=>INDENT+INDENT+line.split("	").map(logLine).join("	")),findings=entries.length===1&&entries[0]?`${rulesOf(entries[0])}\
.`:answer.reason.replace(/ (This one|Whether this).*/,"");return[heading(hasConfirmedPatch(answer)?"confirmed":"faster",about,colour),...[...lines,!sighting&&findings].flatMap(line=>line?[wrap(line,INDENT)]:
[]),...sighting?["",wrap(`${sighting.title}: ${trafficOf(sighting.trace)}.`,INDENT),...trafficText(sighting.trace)]:[],...shown.length>0?["",...shown,""]:[],...answer.bundle&&!answer.reused?[wrap(`Pat\
ch and raw pairs: ${join(bundles,answer.bundle)}`,INDENT)]:[]].join(`
`)}function wordOf([{basis,program,answers}],section){return section==="undecided"?(basis==="program"?program[0]:answers[0])?.verdict??section:section==="more"?"can cost":section}function entryText(entry,word,colour){
let lines=[...groupBy(entry,standingOf)].map(([standing,findings])=>{let[first]=findings,fix=first.status==="confirmed"&&first.program.length===0?` Fix: ${fixFor(first)}. ${(first.answers[0]&&partsOf(
first.answers[0]))??""}`:"",{sighting}=first.item;return sighting?[wrap(`${sighting.title}. ${standing}`,INDENT),...trafficText(sighting.trace,!1)].join(`
`):wrap(`${rulesOf(findings)}: ${standing}${fix}`,INDENT)});return[heading(word,placeText(entry),colour),...lines].join(`
`)}function namesOf(entries){return entries.slice(0,NAMES_SHOWN).map(([{item}])=>`${item.ruleId==="FL040"?"the global ":""}${clip(partsOfName(item.subject).at(-1)??"",40)}`).join(", ")+(entries.length>
NAMES_SHOWN?` and ${entries.length-NAMES_SHOWN} more`:"")}function reportText(report,options){let{colour,all}=options,rows=judgeFindings(report),{gains,open,folded}=outlineOf(report,rows),unanswered=gains.
length+open.length===0?folded.undecided.splice(0,FEW):[],sections=Object.keys(FOLDED).filter(section=>folded[section].length>0),rest=all?sections.flatMap(section=>folded[section].map(entry=>entryText(
entry,wordOf(entry,section),colour))):sections.length>0?[[...sections.map(section=>wrap(`${FOLDED[section]}: ${namesOf(folded[section])}`)),"--all says why."].join(`
`)]:[],closing=[...all?[]:droppedOf(report).slice(0,FEW),...report.program?[]:unique(report.answers.flatMap(({notes})=>notes)),...rows.length>0&&!report.program?[`${DISCLAIMER} ${HOW_TO_MEASURE}`]:[],
...open.length>0&&report.program?[`${ESTIMATES} ${BY_HAND}`]:[],...report.untraced??[],...report.unsupported,...report.unsound.length>0?[unsoundNotice(report.unsound)]:[],[...(options.effort??[]).map(
({workload,builds,seconds})=>sentence(`${workloadOf(workload)} took ${count(builds,"build")} and ${figure(Math.round(seconds))} s`)),...rows.length===0&&report.untraced?[]:[`${tallyOf(rows)}.`]].join(
`
`)];return[...(report.program?.length||report.untraced)&&gains.length===0?[wrap(sentence(headlineOf(report,rows)))]:[],...gainsText(gains,options),...togetherOf(report).map(line=>wrap(line)),...open.map(
entry=>entryText(entry,report.program?"may matter":"can cost",colour)),...unanswered.map(entry=>entryText(entry,wordOf(entry,"undecided"),colour)),...rest,...closing.map(line=>wrap(line))].join(`

`)}function rulesText(rules){let rows=Object.entries(rules).map(([rule,stats])=>[rule,...[stats.positive,stats.negative,stats.unlabeled,stats.excluded].map(String),rateOf(stats)]);return table([["rule",
"positive","negative","unlabeled","excluded","false positives (95% interval)"],...rows],"lrrrrl")}function agreementText(rules){let rows=Object.entries(rules).map(([rule,{confirmed,refuted,compared,agreed}])=>[
rule,String(confirmed),String(refuted),compared>0?`${agreed} of ${compared}`:"not compared"]);return rows.length>0?`${table([["rule","confirmed in a program","refuted","the model agreed"],...rows],"lr\
rl")}

`:""}export{Answer,answerOf,reusedAnswer,resultText,gainsText,reportText,rulesText,agreementText};
