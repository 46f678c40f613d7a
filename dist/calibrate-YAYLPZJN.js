import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore,readStoreIfAny}from"./chunk-IUQ5EWFN.js";import{NO_PRIORS,meanOf,readProductionData,updatePriors,weigh}from"./chunk-3CS7PNWN.js";import"./chunk-JTU6OA65.js";import"./chunk-F3QDVBBY.js";
import"./chunk-WQJNKQU7.js";import"./chunk-PLOTJBKG.js";import"./chunk-TMJB3YOK.js";import"./chunk-FN24LROS.js";import"./chunk-LTRQXQA6.js";import{refuseToOverwrite}from"./chunk-TJVKHN6L.js";
import{skuOption}from"./chunk-2GAWR4B5.js";import{withLock}from"./chunk-D5NZXT5Q.js";import{readSettings}from"./chunk-6KKBJTJO.js";import"./chunk-6Q6XSQ4Q.js";import{Registry,oldestCounted}from"./chunk-FAJYR23Q.js";
import"./chunk-7JF42WGD.js";import"./chunk-XZRKNECY.js";import"./chunk-PNGFG442.js";import{hypothesise}from"./chunk-SD57LNCD.js";import"./chunk-JC2VX6BD.js";import"./chunk-OJODXLC3.js";
import"./chunk-E6IAYBST.js";import"./chunk-XCH4KTX3.js";import{CLASSES}from"./chunk-GNP624RQ.js";import"./chunk-26DHXUMV.js";import"./chunk-N4DUGFGS.js";import{emitPieces,
note,warn}from"./chunk-YEF2QZCS.js";import"./chunk-4DNHCS4V.js";import"./chunk-HXBDDRVL.js";import{followLinks,writeAtomically}from"./chunk-GCUEACK3.js";import{readScan}from"./chunk-4D252VL4.js";
import"./chunk-3NERWRYS.js";import{validate}from"./chunk-3CTIK5V3.js";import{linesOf,readText}from"./chunk-RFK2DKAD.js";import"./chunk-SBPCMMTT.js";import"./chunk-6VBZTIQG.js";
import{anyCase,array,fold,int,number,numeric,parseJson,record,respeller,string,tuple}from"./chunk-ACGPKJJ5.js";import{clip,count}from"./chunk-6HJAWYMJ.js";import{UserError}from"./chunk-ZPCWBZDT.js";
import"./chunk-EODZYRHK.js";import{existsSync,statSync}from"node:fs";import{dirname}from"node:path";var respell=respeller(["confidence","originalConfidence"]);function calibratedScan({document,findings},knowledge){let hypotheses=new Map(hypothesise(findings).hypotheses.map(hypothesis=>[hypothesis.finding.
position,hypothesis])),diagnostics=[],suppressed=[];for(let[position,raw]of document.diagnostics.entries()){let hypothesis=hypotheses.get(position);if(!hypothesis){diagnostics.push(raw);continue}let{finding}=hypothesis,
{confidence,suppression,heat,heatExcludesCallees}=weigh(hypothesis,knowledge),original=finding.originalConfidence??finding.confidence,{reason:_,suppression:__,...fields}=Object(respell(raw)),diagnostic={
...fields,confidence,originalConfidence:confidence===original?void 0:original,...heat!==null&&{heat,heatExcludesCallees}};suppression?suppressed.push({...diagnostic,reason:suppression.reason,suppression:{
hypothesisId:finding.hypothesisId,...suppression}}):diagnostics.push(diagnostic)}return{...document,diagnostics,suppressed}}var Count=numeric(int().min(0)),Document=anyCase({version:numeric(number().min(1).max(1,"written by a newer hazlab")),classes:record(string(),anyCase({confirmed:Count,refuted:Count})),seen:array(string().
trim()).default([])}),REMEDY="It is left as it is: mend it, or move it aside to start anew.",OURS_ALONE=["SpinWait","TlbPressure"],HEADER="# class prior false_positive_rate true_positive_rate observat\
ions confirmed refuted",EXTRA=" hazlab=";function className(given){return CLASSES.find(({name})=>fold(name)===fold(given))?.name??given}function parseDocument(text,name){let{classes,seen}=validate(Document,
parseJson(text,name),name,REMEDY);return{classes:new Map(Object.entries(classes).map(([key,prior])=>[className(key),prior])),seen:new Set(seen)}}function parsePriors(text,name){if(/^[ \t]*[{[]/m.test(
text)&&!/^\s*#/.test(text))return{...parseDocument(text,name),form:"json",lines:new Map};let all=linesOf(text).map(line=>line.trim()),extra=all.find(line=>line.startsWith("#")&&line.includes(EXTRA))?.
split(EXTRA)[1],{classes,seen}=extra?parseDocument(extra,name):{classes:new Map,seen:new Set},lines=new Map;for(let[index,line]of all.entries()){if(!line||line.startsWith("#"))continue;let[given="",...figures]=line.
split(/\s+/),counts=tuple([Count,Count]).safeParse(figures.slice(4)).data;if(!counts||lines.has(className(given)))throw new UserError(`${name}:${index+1} is "${clip(line,60)}". Expected each class onc\
e, with its prior, two rates and three counts. ${REMEDY}`);lines.set(className(given),{text:line,prior:{confirmed:counts[0],refuted:counts[1]}})}let form=text.trim()||name.endsWith(".txt")?"text":"jso\
n";return{classes:new Map([...classes,...[...lines].map(([key,{prior}])=>[key,prior])]),seen,form,lines}}function formatPriors({classes,seen},{form,lines}){let documentOf=some=>({version:1,classes:Object.
fromEntries(some.map(([name,prior])=>[name,{prior:Number(meanOf(prior).toFixed(6)),...prior}])),seen:[...seen].sort()});if(form==="json")return`${JSON.stringify(documentOf([...classes]),null,2)}
`;let rows=[...classes].filter(([name])=>!OURS_ALONE.includes(name)).map(([name,prior])=>{let{confirmed,refuted}=prior,old=lines.get(name);if(old?.prior.confirmed===confirmed&&old.prior.refuted===refuted)
return old.text;let observations=confirmed+refuted,shares=[meanOf(prior),refuted/observations,confirmed/observations].map(share=>share.toFixed(6));return[name,...shares,observations,confirmed,refuted].
join(" ")}),extra=JSON.stringify(documentOf([...classes].filter(([name])=>OURS_ALONE.includes(name))));return`${[`${HEADER}${EXTRA}${extra}`,...rows].join(`
`)}
`}function*jsonPieces(document){let field=(key,value)=>JSON.stringify({[key]:value},null,2).slice(1,-2),separator="{";for(let[key,value]of Object.entries(document).filter(([,each])=>each!==void 0)){if(Array.
isArray(value)&&value.length>0){let opening=field(key,[]).slice(0,-1);for(let at=0;at<value.length;at+=20){let elements=field(key,value.slice(at,at+20)).slice(opening.length,-4);yield(at===0?separator+
opening:",")+elements}yield`
  ]`}else yield separator+field(key,value);separator=","}yield`
}
`}async function calibrate(path,options){let{calibrationStore,pmuPriors}=options;if(refuseToOverwrite(options.output,[calibrationStore,pmuPriors,options.config,...options.pmuTrace??[],...options.profile??
[]]),/\.sarif$/i.test(options.output??""))throw new UserError(`-o is ${options.output}, but calibrate writes lshaz's JSON. Name a .json file; \`verify --report\` writes SARIF.`);let sku=skuOption(options.
sku),settings=await readSettings(options.config),scan=await readScan(path,warn,{withSuppressed:!0});pmuPriors&&await readPriors(pmuPriors),pmuPriors&&statSync(pmuPriors,{throwIfNoEntry:!1})?.size===0&&
warn(`${pmuPriors} is empty, so its priors start anew.`);let field=await readProductionData(scan.findings,{profiles:options.profile??[],traces:options.pmuTrace??[],sku,thresholds:settings.thresholds},
warn);field.entries.length===0&&!existsSync(calibrationStore)&&warn(`${calibrationStore} does not exist yet, so no earlier verdict applies.`);let{store,added}=field.entries.length>0?await addToStore(calibrationStore,
field.entries,warn):{store:await readStoreIfAny(calibrationStore),added:0},priors=pmuPriors?await persistPriors(pmuPriors,store):updatePriors(NO_PRIORS,store),registry=new Registry(store,sku==="generi\
c"?void 0:[sku],oldestCounted(settings["max-age-days"])),calibrated=calibratedScan(scan,{registry,priors,heat:field.heat});return await emitPieces(jsonPieces({...calibrated,...options.pmuTrace&&{traceRows:field.
rows}}),options.output),note(`${count(calibrated.diagnostics.length,"finding")} kept, ${calibrated.suppressed.length} suppressed; ${count(added,"new label")}.`),0}async function readPriors(path){return parsePriors(
existsSync(path)?await readText(path,warn):"",path)}function persistPriors(path,store){return withLock(dirname(followLinks(path)),async()=>{let file=await readPriors(path),priors=updatePriors(file,store);
return(priors.seen.size>file.seen.size||!existsSync(path))&&writeAtomically(path,formatPriors(priors,file)),priors})}export{calibrate};
