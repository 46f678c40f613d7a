import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{SORT_KEYS,byEvent,filtered,mainEvent,viewOf}from"./chunk-WQJNKQU7.js";import{foldedText,hasSamples,readProfile}from"./chunk-TMJB3YOK.js";import{userOnlyEvent}from"./chunk-FN24LROS.js";
import{refuseToOverwrite}from"./chunk-TJVKHN6L.js";import{numberOption}from"./chunk-2GAWR4B5.js";import{choose}from"./chunk-JC2VX6BD.js";import"./chunk-26DHXUMV.js";import{emit,
emitJson,warn}from"./chunk-YEF2QZCS.js";import{table,wrap}from"./chunk-4DNHCS4V.js";import"./chunk-HXBDDRVL.js";import"./chunk-GCUEACK3.js";import"./chunk-RFK2DKAD.js";import"./chunk-ACGPKJJ5.js";
import{count,figure,grouped,percent}from"./chunk-6HJAWYMJ.js";import{UserError}from"./chunk-ZPCWBZDT.js";import"./chunk-EODZYRHK.js";var ROWS=20;function share(weight,whole){return`${(100*weight/(whole||1)).toFixed(2)}%`}function section(title,rows,alignment){let[heading=[],...body]=rows,more=body.length>ROWS?`
and ${grouped(body.length-ROWS)} more; --format json has them all`:"";return body.length>0?[`${title}
${table([heading,...body.slice(0,ROWS)],alignment)}${more}`]:[]}function samplesText({branches,syscalls,tasks},events,heading){let weights=events.map(({name,samples,period,symbols})=>{let rows=symbols.
map(symbol=>[share(symbol.self,period),share(symbol.total,period),symbol.name]);return`${wrap(`${name}: ${count(samples,"sample")}, ${grouped(period)} in all`)}
${table([["self","total",heading],...rows],"rrl")}`}),unknown=value=>value===null?"-":figure(value),calls=[...syscalls].sort(([,a],[,b])=>b-a).map(([name,n])=>[grouped(n),name]);return[...weights,...section(
"Branches",[["count","missed","cycles","from","to"],...branches.map(b=>[grouped(b.count),unknown(b.mispredicted),unknown(b.meanCycles),b.from,b.to])],"rrrll"),...section("System calls",[["count","call"],
...calls],"rl"),...section("Tasks, in ms",[["task","runs","runtime","mean","median","min","max","out"],...tasks.map(task=>[`${task.command}:${task.tid}`,grouped(task.runs),...[task.runtimeMs,task.meanMs,
task.medianMs,task.minMs,task.maxMs,task.switchedOutMs].map(ms=>ms.toFixed(ms<100?2:0))])],"lrrrrrrr")].join(`

`)}function statText({counters,combined,elapsedSeconds}){let several=counters.some(({run})=>run>1),totals=combined.filter(({parts})=>parts.length>1),rows=[...counters,...totals].map(counter=>{let{name,
value,unit,running,run}=counter,{readings=[],variance=null}="readings"in counter?counter:{},remarks=[several&&`run ${run}`,"parts"in counter&&"all kinds of core",userOnlyEvent(name)&&"user space only",
readings.length>1&&`sum of ${readings.length}`,variance!==null&&value!==null&&`+-${percent(variance)}`,running!==null&&running<1&&`scaled from ${percent(running)}`];return[value===null?"not counted":Number.
isInteger(value)?grouped(value):value.toFixed(2),unit,name,remarks.filter(Boolean).join(", ")]});return[table(rows,"rlll"),...elapsedSeconds.map(seconds=>`${seconds} s elapsed`)].join(`
`)}function c2cText({summary,lines}){let totals=Object.entries(summary).filter(([name])=>/^Total (records|Shared)|^Load (Local|Remote) HITM|peer/i.test(name)),details=lines.map(({address,transfers,local,
remote,accesses})=>{let rows=accesses.map(({offset,transfers:own,symbol,source})=>[`  +${offset}`,grouped(own),symbol,source]);return[wrap(`${address}: ${count(transfers,"transfer")} (${grouped(local)}\
 local, ${grouped(remote)} remote)`),table(rows,"lrll")].join(`
`).trimEnd()}),body=details.length>0?details:["The report lists no contended lines. One made with --stats has no tables."];return[table(totals.map(([name,value])=>[name,grouped(value)]),"lr"),...body].
join(`

`).trimStart()}var FILTERS=["event","comm","pid","tid","dso","symbol"],TEXT_PERCENT_LIMIT="0.5";async function profile(path,later,options){refuseToOverwrite(options.output,[path,later,options.scan]);let format=choose(
"--format",options.format,["text","json","folded","svg"]),keys=options.sort.split(",").map(key=>choose("--sort key",key.replace(/^sym$/,"symbol"),SORT_KEYS)),limit=numberOption("--percent-limit",options.
percentLimit??(format==="text"?TEXT_PERCENT_LIMIT:"0"),0,100)/100,reading={time:timeRange(options.time),sourceLines:options.sourceLines||keys.includes("srcline")},read=await readProfile(path,warn,reading);
if(later!==void 0){let samplesIn=(name,content)=>{if(hasSamples(content))return chosen(content,options);throw new UserError(`${name} is perf ${content.kind} output, which has no samples to compare. Gi\
ve two files from \`perf record\`.`)},sides={baseline:samplesIn(path,read),candidate:samplesIn(later,await readProfile(later,warn,reading))};return(await import("./profile-difference-KIRQSMHK.js")).emitDifference(
sides,format,options.output),0}if(!hasSamples(read)){let misplaced=FILTERS.find(name=>options[name])??(format==="folded"||format==="svg"?`format ${format}`:void 0);if(misplaced)throw new UserError(`--${misplaced}\
 needs samples, and this is perf ${read.kind} output. Leave the option out.`);return format==="json"?emitJson(read,options.output):emit(read.kind==="stat"?statText(read):c2cText(read),options.output),
0}warnOfMissingFields(read,keys,options);let samples=chosen(read,options);if(samples.stacks.length===0&&warn("No sample passes the filters."),format==="folded"||format==="svg")return emit(await stackView(
samples,format,options.scan),options.output),0;let order=options.children?"total":"self",events=viewOf(samples,keys,order).map(event=>({...event,symbols:event.symbols.filter(symbol=>symbol[order]>=limit*
event.period)}));if(format==="text")emit(samplesText(samples,events,keys.join(", ")),options.output);else{let{kind,seconds,branches,syscalls,tasks}=samples;emitJson({kind,events,seconds,branches,syscalls:Object.
fromEntries(syscalls),tasks,unreadLines:read.unreadLines},options.output)}return 0}function chosen(samples,options){return filtered(samples,Object.fromEntries(FILTERS.map(name=>[name,options[name]?.split(
/,(?! )/)])))}function warnOfMissingFields({stacks},keys,options){(options.pid||keys.includes("pid"))&&stacks.some(({thread})=>thread.pid===null&&thread.tid!==null)&&warn("The file has thread ids only\
, so each stands for a process. `perf script -F +pid` prints both."),!keys.includes("symbol")&&stacks.some(({children=0,period})=>children>period)&&warn(`A report has no stacks, so these totals are lo\
wer bounds. \`perf report --sort ${keys}\` gives them.`)}async function stackView(samples,format,scan){let[event,stacks]=format==="folded"&&[...byEvent(samples)][0]||mainEvent(samples);if(stacks.length<
samples.stacks.length&&warn(`The file has several events, and this shows ${event}. Choose another with --event.`),format==="folded")return foldedText(stacks);let[{flameGraph},{readScan}]=await Promise.
all([import("./flame-graph-32OGNLYP.js"),import("./read-VPRDO2AF.js")]);return flameGraph(samples,scan?(await readScan(scan,warn)).findings:[]).trimEnd()}function timeRange(text){if(text===void 0)
return;let[,from,to]=/^(\d+(?:\.\d+)?)?,(\d+(?:\.\d+)?)?$/.exec(text)??[];if(!from&&!to)throw new UserError(`--time is "${text}". Give START,STOP in seconds, as perf script prints them; either may be \
left out.`);return{from:Number(from??0),to:Number(to??1/0)}}export{profile};
