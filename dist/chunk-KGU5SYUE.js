import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{canonicalName,lastPartOf}from"./chunk-F3QDVBBY.js";import{slowerBy,valueText}from"./chunk-7R5ZQJC3.js";import{SourceFile,functionsIn}from"./chunk-Q3V222TT.js";import{escapeHtml}from"./chunk-73QWYJKP.js";
import{ProgramMeasurement,alphaOf,mean,objectionTo,slowdownOf,sureSignOf}from"./chunk-XZRKNECY.js";import{C_SOURCE,WorkloadName,annotationsIn,codeOnly,diffArrays}from"./chunk-E6IAYBST.js";
import{EffectSchema}from"./chunk-XCH4KTX3.js";import{ascending,describeFailure,execute,which}from"./chunk-26DHXUMV.js";import{wrap}from"./chunk-4DNHCS4V.js";import{code,fenced,markdown,
plain}from"./chunk-HXBDDRVL.js";import{_enum,array,boolean,compareText,getOrCreate,groupBy,int,number,object,string,sum,unique,uniqueBy}from"./chunk-ACGPKJJ5.js";import{bytes,clip,count,figure,
grouped,percent}from"./chunk-6HJAWYMJ.js";import{UserError}from"./chunk-ZPCWBZDT.js";var COUNTS=["allocations","allocated bytes","system calls","context switches"],WAITS=["lock","condition","sleep","io","join"],ACTIVITIES=["code","library","kernel",...WAITS];var MOST_FUNCTIONS=5,MOST_CHANGES=3,LONGEST_NAME=200,Name=string().max(LONGEST_NAME),Amount=number().min(0).max(1e18),Amounts=object({baseline:Amount,candidate:Amount}),Place=object({file:string().max(
4096),line:int().min(0)}),ChangedLine=Place.extend({text:string().max(LONGEST_NAME),isRemoved:boolean()}),FunctionChange=Place.extend({name:Name,...Amounts.shape,activity:_enum(ACTIVITIES),call:Name,through:Name.
nullable(),callers:array(Name).max(3),changes:array(ChangedLine).max(MOST_CHANGES)}),CountChange=Place.extend({name:_enum(COUNTS),...Amounts.shape,function:Name,call:Name}),Explanation=object({workload:WorkloadName,
direction:_enum(["slower","faster"]),functions:array(FunctionChange).max(MOST_FUNCTIONS),counts:array(CountChange).max(COUNTS.length),accounts:number().min(0).max(1).nullable(),runs:int().min(0),seconds:Amounts,
gaps:array(string().max(2e3)).max(6)});var MOST_CAUSES=3,Suspect=object({commit:string().regex(/^[0-9a-f]{40,64}$/).nullable(),subject:string().max(200),hunks:array(ChangedLine).min(1),patch:string(),encoding:_enum(["utf8","latin1"]),isMinimal:boolean(),
metric:string().max(4e3),measurement:ProgramMeasurement}),Cause=Suspect.omit({measurement:!0}).extend({workload:WorkloadName,effect:EffectSchema,pairs:int()});function isCostly(effect,threshold){return sureSignOf(
effect)==="slower"&&(effect?.estimate??0)>threshold}function causeOf({measurement,...suspect}){let metric=measurement.metrics.find(({name})=>name===suspect.metric),effect=metric&&slowdownOf(metric,alphaOf(
measurement));if(!(!effect||!isCostly(effect,metric.threshold)||objectionTo("slower",metric)))return{workload:measurement.workload,...suspect,effect,pairs:metric.rawPairs.length}}function shareWon(effect,slowdown){
return(1-1/(1+effect))/(1-1/(1+slowdown))}function trimmedMean(values){let sorted=ascending(values),cut=Math.floor(sorted.length/10),kept=sorted.slice(cut,sorted.length-cut),winsorised=sorted.map(value=>Math.min(Math.max(value,kept[0]??0),kept.
at(-1)??0)),centre=sum(winsorised)/sorted.length,squares=sum(winsorised.map(value=>(value-centre)**2)),freedom=kept.length-1;return{mean:sum(kept)/kept.length,error:freedom>0?Math.sqrt(squares/(kept.length*
freedom)):1/0,freedom}}function marginOf({error,freedom},z){return(z+(z**3+z)/(4*freedom)+(5*z**5+16*z**3+3*z)/(96*freedom**2))*error}import{lstatSync,readFileSync,readlinkSync}from"node:fs";import{join}from"node:path";var SIDES=["baseline","candidate"],PROSE=/\.(md|rst|adoc)$|(^|\/)(README|INSTALL|CHANGELOG|ChangeLog|NEWS|LICENSE|AUTHORS)[^/]*$/,MOST_EDITS=4e3;function fileIn(root,{changes},path){if(changes.has(path))
return changes.get(path)??null;let full=join(root,path);try{let stats=lstatSync(full);return stats.isSymbolicLink()?{link:readlinkSync(full)}:{content:readFileSync(full),executable:!!(stats.mode&64)}}catch{
return null}}function textOf(file){return file&&"content"in file&&!file.content.includes(0)?file.content.toString("latin1"):void 0}function linesOf(text){return text.match(/[^\n]*\n|[^\n]+/g)??[]}function hunksBetween(root,{
baseline,candidate}){return unique([...baseline.changes.keys(),...candidate.changes.keys()]).sort(compareText).flatMap(file=>hunksIn(file,fileIn(root,baseline,file),fileIn(root,candidate,file)))}function hunksIn(file,before,after){
let texts=[textOf(before),textOf(after)],[old,now]=texts.map((text="")=>{let code2=C_SOURCE.test(file)?codeOnly(text):text;return{start:1,text:linesOf(text),code:code2.split(`
`).map(line=>line.trim())}}),keysOf=({text,code:code2})=>text.map((line,index)=>`${line}\0${code2[index]}`),parts=texts.includes(void 0)?void 0:diffArrays(keysOf(old),keysOf(now),{maxEditLength:MOST_EDITS});
if(!parts)return[{file,baseline:old,candidate:now,isWhole:!0,isInert:PROSE.test(file)}];let hunks=[],[from,to]=[{old:0,now:0},{old:0,now:0}],slice=({text,code:code2},start,end)=>({start:start+1,text:text.
slice(start,end),code:code2.slice(start,end)});for(let{added,removed,count:count2}of[...parts,{added:!1,removed:!1,count:0}])if(added)to.now+=count2;else if(removed)to.old+=count2;else{let[baseline,candidate]=[
slice(old,from.old,to.old),slice(now,from.now,to.now)],isInert=PROSE.test(file)||essenceOf(baseline,file)===essenceOf(candidate,file);baseline.text.length+candidate.text.length>0&&hunks.push({file,baseline,
candidate,isWhole:!1,isInert}),from.old=to.old+=count2,from.now=to.now+=count2}return hunks}function essenceOf({text,code:code2},file){return C_SOURCE.test(file)?code2.map((line,index)=>/["']/.test(line)?
text[index]:line).join("").replace(/\s/g,""):text.join("")}function holds({start,text},line){return start<=line&&line<start+text.length}function otherSide(side){return side==="baseline"?"candidate":"b\
aseline"}var BEYOND_NOISE=3,NOTABLE=.05,SAME_LENGTH=.02,MOVED=.1,PRICES={allocations:1e-7,"allocated bytes":1e-10,"system calls":2e-6,"context switches":2e-5},excessOf=entries=>sum(entries.map(({excess})=>excess)),
ownerOf=({frames,charged})=>frames[charged];function differenceOf(profiles,match,direction){let slow=direction==="slower"?"candidate":"baseline",all=SIDES.flatMap(side=>profiles[side].costs.map(cost=>{
let[frames,mean2]=[cost.frames.map(frame=>match(side,frame)),mean(cost.amounts)];return{...cost,side,frames,mean:mean2,charged:chargedIn(frames),excess:side===slow?mean2:-mean2}})),having=measure=>all.
filter(entry=>entry.measure===measure),seconds={baseline:mean(profiles.baseline.seconds),candidate:mean(profiles.candidate.seconds)},longer=(slow==="candidate"?1:-1)*(seconds.candidate-seconds.baseline),
entries=delaysAmong(having,longer),whole=Math.max(excessOf(entries),longer),least=NOTABLE*Math.max(whole,NOTABLE*seconds[slow]),listed=ranked(entries.filter(ownerOf),entry=>ownerOf(entry)?.id).filter(
own=>excessOf(own)>=least&&isBeyondNoise(own)).slice(0,MOST_FUNCTIONS),counts=COUNTS.map(name=>({name,own:having(name),price:excessOf(having(name))*PRICES[name]})).filter(({own})=>excessOf(own)>=MOVED*
amountsOf(own)[slow]&&isBeyondNoise(own)).filter(({price})=>price>=least/5).sort((a,b)=>b.price-a.price);return{direction,seconds,entries,functions:listed.map(own=>functionOf(own,slow)),counts:counts.
map(({name,own})=>countOf(name,own,slow)),accounts:longer>SAME_LENGTH*seconds[slow]?Math.min(1,excessOf(listed.flat())/whole):null,runs:profiles.baseline.seconds.length,gaps:uniqueBy(SIDES.flatMap(side=>profiles[side].
gaps),gap=>gap.replace(/[\d.]+%/,""))}}function delaysAmong(having,longer){let[time,overlap]=[having("time"),having("overlap")],siteOf=entry=>`${entry.activity} ${ownerOf(entry)?.id}`,stalls=groupBy(time,
siteOf),unmasked=ranked([...overlap,...having("idle")],siteOf).filter(site=>excessOf(site)<0&&excessOf(stalls.get(siteOf(site[0]))??[])>-excessOf(site)/2),grown=ranked(overlap,siteOf).filter(site=>excessOf(
site)>0).flat(),sure=[...time,...unmasked.flat()];return[[],grown.filter(({activity})=>activity==="lock"),grown].map(waits=>[...sure,...waits]).find(tier=>excessOf(tier)>=longer/2)??sure}function chargedIn(frames){
let nearest=frames.findIndex(({hunks})=>hunks.length>0);return frames[nearest]?.isOnChange?nearest:0}function ranked(entries,keyOf){return[...groupBy(entries,keyOf).values()].map(group=>({group,excess:excessOf(
group)})).sort((a,b)=>b.excess-a.excess).map(({group})=>group)}function amountsOf(entries){let amount=side=>sum(entries.map(entry=>entry.side===side?entry.mean:0));return{baseline:amount("baseline"),candidate:amount(
"candidate")}}function isBeyondNoise(entries){let differences=(entries[0]?.amounts??[]).map((_,run)=>sum(entries.map(({amounts,excess})=>Math.sign(excess)*(amounts[run]??0))));if(differences.length===
1)return excessOf(entries)>BEYOND_NOISE*Math.sqrt(sum(entries.map(({variance=0})=>variance)));let location=trimmedMean(differences);return location.mean>marginOf(location,BEYOND_NOISE)}function typicalOf(entries,slow,keyOf){
let[top=[]]=ranked(entries,keyOf);return top.filter(({side})=>side===slow).sort((a,b)=>b.mean-a.mean)[0]}function placeOf(frame){let{file="",line=0}=frame?.now??frame??{};return{file,line}}function worstLineOf(own){
return ranked(own,entry=>JSON.stringify(placeOf(ownerOf(entry))))[0]??[]}var short=(name="")=>clip(name,LONGEST_NAME);function functionOf(own,slow){let onLine=worstLineOf(own),[alike=[]]=ranked(onLine,
({activity:activity2})=>activity2),{frames,charged,activity,call}=typicalOf(alike,slow,entry=>entry.call)??own[0],[owner,...above]=frames.slice(charged),callee=typicalOf(onLine,slow,entry=>entry.frames[0]?.
id)?.frames[0],changed=[owner,...above].find(frame=>frame?.hunks.length),distance=({[slow]:{start}})=>Math.abs(start-(changed?.line??0)),nearest=(changed?.hunks??[]).toSorted((a,b)=>distance(a)-distance(
b)).slice(0,MOST_CHANGES);return{name:short(owner?.name),...placeOf(owner),...amountsOf(own),activity,call:short(call),through:callee&&callee.id!==owner?.id?short(callee.name):null,callers:unique(above.
filter(({id})=>id!==owner?.id).map(({name})=>short(name))).slice(0,3),changes:nearest.map(hunk=>changedLineOf(hunk,slow==="candidate"?changed?.line:void 0))}}function countOf(name,entries,slow){let underChange=entries.
filter(({frames})=>frames.some(({hunks})=>hunks.length>0)),isHandOver=name==="context switches"&&excessOf(underChange)>excessOf(entries)/5,[own=[]]=ranked((isHandOver?underChange:entries).filter(ownerOf),
entry2=>ownerOf(entry2)?.id),entry=typicalOf(worstLineOf(own),slow,({call})=>call),owner=entry&&ownerOf(entry),{baseline,candidate}=amountsOf(entries);return{name,baseline:Math.round(baseline),candidate:Math.
round(candidate),...placeOf(owner),function:short(owner?.name),call:short(entry?.call)}}function changedLineOf({file,baseline,candidate},line=0){let isRemoved=!candidate.code.some(Boolean)&&baseline.code.
some(Boolean),{code:code2,text}=isRemoved?baseline:candidate,old=new Set((isRemoved?candidate:baseline).code.join(" ").match(/\w+/g)),fresh=code2.findIndex(each=>each.match(/\w+/g)?.some(word=>!old.has(
word))),wanted=line-candidate.start,index=!isRemoved&&code2[wanted]?wanted:[fresh,code2.findIndex(Boolean)].find(each=>each>=0)??0,words=Buffer.from(text[index]??"","latin1").toString().trim();return{
file,line:candidate.start+(isRemoved?0:index),text:short(words),isRemoved}}var DISTINCTIVE=10,matchByName=(_,frame)=>({...frame,id:frame.name,isOnChange:!1,hunks:[]});async function matchBySource(root,sides,hunks,files){let parser=await(await import("./parser-F77IF5OU.js")).
loadParser(),read=(side,file)=>textOf(fileIn(root,sides[side],file))??"",macros=annotationsIn(files.map(file=>codeOnly(read("candidate",file)))),changed=hunks.filter(({isInert})=>!isInert),parsed=new Map,
definitionsIn=(side,file)=>getOrCreate(parsed,hunks.some(hunk=>hunk.file===file)?`${side}/${file}`:`/${file}`,()=>functionsIn(new SourceFile(file,read(side,file),parser,()=>macros)).map(({name,node})=>({
name:name.join("::"),file,first:node.startPosition.row+1,last:node.endPosition.row+1}))),definitionAt=(side,{file,line})=>definitionsIn(side,file).findLast(({first,last})=>first<=line&&line<=last),isSuspect=(side,found)=>/^[A-Z\d_]*$/.
test(lastPartOf(found.name))||definitionsIn(side,found.file).some(({first,last})=>found.first<first&&last<found.last),follow=followerOf(hunks),heirOf=old=>{let heirs2=Array.from({length:old.last-old.first+
1},(_,index)=>{let place=follow({file:old.file,line:old.first+index});return(place&&definitionAt("candidate",place))??[]}).flat(),[most]=[...groupBy(heirs2,heir=>heir).values()].sort((a,b)=>b.length-a.
length);return[...heirs2,...definitionsIn("candidate",old.file)].find(({name})=>name===old.name)??most?.[0]},heirs=new Map,match=(side,frame)=>{let{file,line}=frame,found=definitionAt(side,frame),own=found&&
(isNamed(found,frame.name)||!isSuspect(side,found))?found:void 0,now=side==="candidate"?{file,line}:follow(frame),moved=side==="baseline"&&own&&now&&definitionAt("candidate",now),heir=side==="baseline"&&
own?moved||getOrCreate(heirs,own,()=>heirOf(own)):void 0,known=heir??own,{first=line,last=line}=own??{},inside=changed.filter(({file:path,[side]:{start,text}})=>path===file&&start<=last&&start+Math.max(
1,text.length)>first+ +(text.length===0)),isNew=hunk=>holds(hunk[side],line)&&!hunk[otherSide(side)].code.includes(hunk[side].code[line-hunk[side].start]??"");return{file,line,hunks:inside,isOnChange:inside.
some(isNew),id:`${known?.file??file}\0${known?.name??frame.name}`,name:known&&!(isNamed(known,frame.name)&&frame.name.includes("::"))?known.name:frame.name,now:now??(heir&&{file:heir.file,line:heir.first})}},
matched=new Map;return(side,frame)=>getOrCreate(matched,`${side} ${frame.line} ${frame.name} ${frame.file}`,()=>match(side,frame))}function isNamed({name},symbol){return lastPartOf(symbol).replace(/\s/g,
"")===lastPartOf(name)}function followerOf(hunks){let byFile=groupBy(hunks,({file})=>file),added=groupBy(hunks.flatMap(({file,candidate})=>candidate.code.map((code2,index)=>({code:code2,place:{file,line:candidate.
start+index}}))),({code:code2})=>code2);return({file,line})=>{let last=byFile.get(file)?.findLast(({baseline:baseline2})=>baseline2.start<=line);if(!last)return{file,line};let{baseline,candidate}=last;
if(!holds(baseline,line))return{file,line:line-baseline.start-baseline.text.length+candidate.start+candidate.text.length};let code2=baseline.code[line-baseline.start]??"",places=code2.length>=DISTINCTIVE?
unique(added.get(code2)??[]):[];return places.length===1?places[0]?.place:void 0}}var spelt=({file,line})=>`${clip(file,120)}:${line}`,TERMINAL={text:plain,code:text=>`\`${plain(text)}\``,place:place=>plain(spelt(place))},MARKDOWN={text:markdown,code,place:place=>code(spelt(place))},
HTML={text:text=>escapeHtml(plain(text)),code:text=>`<code>${escapeHtml(plain(text))}</code>`,place:place=>HTML.code(spelt(place))},LITTLE=.5,HUNKS_SHOWN=10,DOING={code:"in its own code",library:"in a\
 library",kernel:"in the kernel",lock:"blocked on a lock",condition:"blocked on a condition",sleep:"asleep",io:"blocked on I/O",join:"waiting for a thread or process to end"};function amountText(value,unit){
return unit==="s"?valueText(Number(value.toFixed(4)),unit):grouped(value)}function at(place,style){return place.file?` at ${style.place(place)}`:""}function changeText(change,style){let words=change.text?
` ${change.isRemoved?"removes ":""}${style.code(clip(change.text,120))}`:"";return`${style.place(change)}${words}`}function functionItem(change,unit,style){let{name,baseline,candidate,activity,call,through,
callers,changes}=change,amount=value=>amountText(value,unit),callee=through?`in ${style.code(through)}`:"",doing=activity==="code"?callee||DOING.code:`${DOING[activity]}${call?` (${style.code(call)})`:
""}`,route=through&&activity!=="code"?`, through ${style.code(through)}`:"",from=callers[0]?` Called from ${callers.slice(0,2).map(style.code).join(", from ")}.`:"";return{text:`${style.code(name)}${at(
change,style)}: ${amount(candidate)} against ${amount(baseline)}, ${doing}${route}.${from}`,notes:changes.map(each=>`Changed: ${changeText(each,style)}`)}}function countItem(change,style){let{name,baseline,
candidate,call}=change,amount=value=>name==="allocated bytes"?bytes(value):value>=1e6?`${figure(value/1e6)} million`:grouped(value),where=change.function?` Chiefly in ${style.code(change.function)}${at(
change,style)}${call?` (${style.code(call)})`:""}.`:"";return{text:`${name.replace(/^./,first=>first.toUpperCase())}: ${amount(candidate)} against ${amount(baseline)}.${where}`,notes:[]}}function accountOf({
functions,accounts,direction}){if(functions.length===0)return"No function changed beyond its noise, so the profile does not say where the time went.";let these=functions.length>1?"These functions acco\
unt":"This function accounts";return accounts===null?`The runs were no ${direction==="slower"?"longer":"shorter"}, as when a harness runs for a fixed time, so these are only the functions whose share \
of the time ${direction==="slower"?"grew":"fell"}:`:accounts<LITTLE?`${these} for only ${percent(accounts)} of the difference. The rest is spread thinly or was not seen:`:`${these} for ${percent(accounts)}\
 of the difference:`}function explanationPassages(explanation,style,unit="s"){let{functions,counts,gaps,runs}=explanation,only=lead=>({lead,items:[]});return runs===0?gaps.map(gap=>only(`There is no p\
rofile. ${style.text(gap)}`)):[{lead:`${runs>1?`From ${count(runs,"profiled run")} of each tree; times are for one run, added over its threads. `:""}${accountOf(explanation)}`,items:[...functions.map(
each=>functionItem(each,unit,style)),...counts.map(each=>countItem(each,style))]},...gaps.map(gap=>only(style.text(gap)))]}function causePassage(cause,slowdown,style){let{commit,subject,hunks,effect,pairs,
isMinimal}=cause,[these,them,make]=hunks.length>1?[`these ${hunks.length} hunks`,"them","They make"]:["this hunk","it","It makes"],origin=commit?`commit ${commit.slice(0,8)}, ${style.code(clip(subject,
100))}`:style.text(subject),share=shareWon(effect.estimate,slowdown),won=share>=.9?"about all":`about ${percent(share)}`,rest=hunks.length-HUNKS_SHOWN;return{lead:`Proved by undoing ${them}: the cause\
 is ${these}, from ${origin}. ${make} the workload ${slowerBy(effect)}, on ${count(pairs,"fresh pair")}, so undoing ${them} wins back ${won} of the slowdown.${isMinimal||hunks.length===1?"":" The sear\
ch stopped here, so fewer of them may be enough."}`,items:[...hunks.slice(0,HUNKS_SHOWN).map(hunk=>changeText(hunk,style)),...rest>0?[`and ${rest} more`]:[]].map(text=>({text,notes:[]}))}}function passageText({
lead,items}){let bullet=(text,indent)=>wrap(text,`${indent}  `).replace(`${indent}  `,`${indent}- `);return[wrap(lead),...items.flatMap(({text,notes})=>[bullet(text,"  "),...notes.map(note=>wrap(note,
"      "))])].join(`
`)}function passageMarkdown({lead,items}){let lines=items.flatMap(({text,notes})=>[`- ${text}`,...notes.map(note=>`  - ${note}`)]);return[lead,lines.join(`
`)].filter(Boolean).join(`

`)}function foldedPatch(patch){return`<details><summary>What was undone</summary>

${fenced(patch,"diff")}

</details>`}import{basename}from"node:path";var BATCH=2e4;async function output(tool,args,signal){let program=which(tool)??which(`llvm-${tool}`);if(!program)throw new UserError(`${tool} is not installed. Install binutils (\`apt-get install binut\
ils\`).`);let exit=await execute(program,args,{seconds:300,signal});if(!exit.ok)throw new UserError(describeFailure(tool,exit));return exit.stdout}async function linesIn(file,addresses,signal){let found=new Map;
for(let start=0;start<addresses.length;start+=BATCH){let some=addresses.slice(start,start+BATCH).map(address=>`0x${address.toString(16)}`),text=await output("addr2line",["-a","-f","-i","-C","-e",file,
...some],signal);for(let block of text.split(/^(?=0x[0-9a-f]+$)/m)){let[address="",...lines]=block.trimEnd().split(`
`),symbols=lines.flatMap((name,index)=>{if(index%2===1)return[];let[,path="",line="0"]=/^(.*):(\d+)/.exec(lines[index+1]??"")??[];return[{name:nameOf(name,file),path:path==="??"?"":path,line:Number(line)}]});
found.set(Number(address),symbols)}}return found}async function exportsIn(file,addresses,signal){let functions=[...(file.startsWith("/")?await output("nm",["-D","-S","-C","--defined-only",file],signal):
"").matchAll(/^([0-9a-f]+) ([0-9a-f]+) [TW] ([^@\n]+)/gm)].map(([,start,size,name=""])=>({start:+`0x${start}`,size:+`0x${size}`,name})).sort((a,b)=>a.name.search(/[^_]/)-b.name.search(/[^_]/)||a.name.
length-b.name.length);return new Map(addresses.map(address=>{let holder=functions.find(({start,size})=>start<=address&&address<start+size);return[address,[{name:nameOf(holder?.name??"??",file),path:"",
line:0}]]}))}function nameOf(symbol,file){return symbol==="??"?basename(file):readableName(symbol)}function readableName(symbol){return canonicalName(symbol.replace(/ \[clone [^\]]*\]|\[abi:\w+\]/g,"")).
replace(/operator_(.+)$/,(_,rest)=>/^([2-7][0-9a-f])+$/.test(rest)?`operator${Buffer.from(rest,"hex")}`:`operator ${rest}`)}export{Explanation,MOST_CAUSES,Suspect,Cause,isCostly,causeOf,shareWon,SIDES,fileIn,textOf,linesOf,hunksBetween,holds,trimmedMean,marginOf,differenceOf,changedLineOf,linesIn,exportsIn,readableName,matchByName,
matchBySource,TERMINAL,MARKDOWN,HTML,amountText,explanationPassages,causePassage,passageText,passageMarkdown,foldedPatch};
