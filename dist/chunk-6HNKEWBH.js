import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{NEGATIVES_NEEDED,Neighbourhood,Registry,oldestCounted}from"./chunk-CY7XN6OF.js";import{LABELS,exportedKey,exportedKeys,merge,withoutCopies}from"./chunk-HVN7AYPU.js";import{SCANNER_SIZE_AXIS}from"./chunk-HL2TEXXM.js";
import{BY_COMPONENT,CLASSES}from"./chunk-TFSM3YW2.js";import{describeIssue,digest,validate}from"./chunk-KHQNLM5E.js";import{SEVERITIES,anyCase,array,getOrCreate,int,number,numeric,parseJson,
string,unknown,word}from"./chunk-JMIX6TXB.js";import{count}from"./chunk-7XVGWBH5.js";import{UserError}from"./chunk-BMFABFOM.js";var UNKNOWN_TO_SCANNER=["FL013","FL070",BY_COMPONENT],RECORDS_EXPORTED=5e4;function isExportable({ruleId}){return!UNKNOWN_TO_SCANNER.includes(ruleId)}function exportStore(store,oldest=oldestCounted()){
let records=withoutCopies(store).filter(({origin,run})=>origin==="experiment"&&!run?.edited||origin==="trace"||origin==="scanner-record").flatMap(entry=>entry.sites.filter(isExportable).map(site=>({finding_id:site.
findingId,hypothesis_id:site.hypothesisId,hazard_class:site.hazardClass,features:site.scannerFeatures,label:entry.label,label_quality:entry.quality,effect_size:entry.run?.outcome.effect?.estimate??0,p_value:1/
Math.max(1,entry.run?.outcome.evidence??1),sku_family:entry.cpuFamily,kernel:entry.run?.kernel??"",schema:"1.0.0",ts:Math.floor(entry.at/1e3)}))),lines=rows=>`[${rows.map(row=>`
  ${JSON.stringify(row)}`).join(",")}
 ]`;return`{
 "version": 1,
 "records": ${lines(records.slice(-RECORDS_EXPORTED))},
 "false_positives": ${lines(falsePositives(store,oldest))}
}
`}function falsePositives(store,oldest){let registry=new Registry(store,void 0,oldest),positives=new Neighbourhood(SCANNER_SIZE_AXIS),points=new Map,judged=new Set;for(let entry of store.toReversed())
for(let site of entry.sites){entry.label==="positive"&&positives.add(site.hazardClass,site.scannerFeatures,entry);let key=`${site.hazardClass}/${site.scannerFeatures}`,speaks=isExportable(site)&&!["di\
smissal","scanner-record"].includes(entry.origin)&&!entry.run?.edited,identity=`${site.hypothesisId}/${site.features}/${key}`;if(!speaks||judged.has(identity)||!CLASSES.some(({name})=>name===site.hazardClass))
continue;judged.add(identity);let{suppression}=registry.standingOf({...site,experimentId:entry.run?.experimentId??"",severity:SEVERITIES[0],tier:"likely"}),point=getOrCreate(points,key,()=>({site,refutations:1/0}));
point.refutations=Math.min(point.refutations,suppression?.refutations??0)}return[...points.values()].filter(({site,refutations})=>refutations>=NEGATIVES_NEEDED&&positives.near(site.hazardClass,site.scannerFeatures).
length===0).map(({site,refutations})=>({hazard_class:site.hazardClass,features:site.scannerFeatures,reason:`Refuted by ${count(refutations,"measurement")}`,refutations}))}var Amount=numeric(number()),
Located={hazard_class:string().trim(),features:array(Amount).length(10)},ScannerRecord=anyCase({...Located,finding_id:string().max(4200),hypothesis_id:string().max(200),label:word(LABELS),label_quality:numeric(
number().min(0).max(1)),effect_size:Amount.nullish(),sku_family:string().max(64).default(""),ts:numeric(int().min(0).max(1e11,"expected epoch seconds"))}),FalsePositive=anyCase({...Located,refutations:numeric(
int().min(0))}),ScannerStore=anyCase({version:numeric(number().min(1).max(1)),records:array(unknown()),false_positives:array(unknown()).default([])});function importStore(text,name,known,warn){let given=validate(
ScannerStore,parseJson(text,name),name,"Pass the JSON store that `lshaz scan --calibration-store` keeps."),faults=[],read=(field,schema)=>given[field].flatMap((raw,index)=>{let parsed=schema.safeParse(
raw),hazard=CLASSES.find(each=>each.name.toLowerCase()===parsed.data?.hazard_class.toLowerCase());return parsed.data&&hazard?[[parsed.data,{hypothesisId:"",findingId:"",ruleId:hazard.rule,hazardClass:hazard.
name,features:[],scannerFeatures:parsed.data.features}]]:(faults.push(`${field}[${index}]: ${parsed.error?describeIssue(parsed.error,raw):"its hazard_class is unknown"}`),[])}),own=exportedKeys(known),
records=read("records",ScannerRecord).filter(([row])=>!own.has(exportedKey(row.hypothesis_id,row.ts*1e3,row.label))).map(([row,site])=>({id:digest(JSON.stringify([site.hazardClass,row.ts,row.label,row.
effect_size,row.label_quality,row.sku_family])),origin:"scanner-record",label:row.label,quality:row.label_quality,at:row.ts*1e3,cpuFamily:row.sku_family,note:"",run:null,sites:[{...site,hypothesisId:row.
hypothesis_id,findingId:row.finding_id}]})),measuredHere=new Set(known.flatMap(({run,sites})=>run?sites.map(site=>`${site.hazardClass}/${site.scannerFeatures}`):[])),suppressions=read("false_positives",
FalsePositive).filter(([row,site])=>row.refutations>=NEGATIVES_NEEDED&&!measuredHere.has(`${site.hazardClass}/${site.scannerFeatures}`)).map(([row,site])=>({id:digest(JSON.stringify([site.hazardClass,
row.features])),origin:"scanner-suppression",label:"negative",quality:0,at:0,cpuFamily:"",note:"",run:null,sites:[site]})),skipped=`${name}: ${count(faults.length,"row")} could not be read, the first \
being ${faults[0]}.`;if(faults.length>0&&faults.length===given.records.length+given.false_positives.length)throw new UserError(`${skipped} Check that it is the scanner's store.`);return faults.length>
0&&warn(skipped),merge(records,suppressions)}export{exportStore,importStore};
