import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{NEGATIVES_NEEDED,Neighbourhood,Registry,oldestCounted,programVerdicts}from"./chunk-FAJYR23Q.js";import{withoutCopies}from"./chunk-7JF42WGD.js";import{SCANNER_SIZE_AXIS,UNMODELLED}from"./chunk-PNGFG442.js";
import{BY_COMPONENT,CLASSES}from"./chunk-GNP624RQ.js";import{SEVERITIES,getOrCreate}from"./chunk-ACGPKJJ5.js";import{count}from"./chunk-6HJAWYMJ.js";var UNKNOWN_TO_SCANNER=["FL013","FL070",BY_COMPONENT],RECORDS_EXPORTED=5e4;function isExportable({ruleId,hazardClass}){return hazardClass!==UNMODELLED&&!UNKNOWN_TO_SCANNER.includes(ruleId)}function exportStore(store,oldest=oldestCounted()){
let inProgram=programVerdicts(store),isModel=({origin,run})=>origin==="experiment"&&!run?.edited,records=withoutCopies(store).flatMap(entry=>isModel(entry)?[{...entry,sites:entry.sites.filter(({hypothesisId})=>!inProgram.
has(hypothesisId))}]:entry.origin==="program"&&inProgram.get(entry.sites[0]?.hypothesisId??"")===entry||entry.origin==="trace"||entry.origin==="scanner-record"?[entry]:[]).flatMap(entry=>entry.sites.filter(
isExportable).map(site=>({finding_id:site.findingId,hypothesis_id:site.hypothesisId,hazard_class:site.hazardClass,features:site.scannerFeatures,label:entry.label,label_quality:entry.quality,effect_size:(entry.
run?.outcome??entry.program?.answer)?.effect?.estimate??0,p_value:1/Math.max(1,entry.run?.outcome.evidence??1),sku_family:entry.cpuFamily,kernel:entry.run?.kernel??"",schema:"1.0.0",ts:Math.floor(entry.
at/1e3)}))),lines=rows=>`[${rows.map(row=>`
  ${JSON.stringify(row)}`).join(",")}
 ]`;return`{
 "version": 1,
 "records": ${lines(records.slice(-RECORDS_EXPORTED))},
 "false_positives": ${lines(falsePositives(store,oldest))}
}
`}function falsePositives(store,oldest){let registry=new Registry(store,void 0,oldest),positives=new Neighbourhood(SCANNER_SIZE_AXIS),points=new Map,judged=new Set;for(let entry of store.toReversed())
for(let site of entry.sites){entry.label==="positive"&&positives.add(site.hazardClass,site.scannerFeatures,entry);let key=`${site.hazardClass}/${site.scannerFeatures}`,speaks=isExportable(site)&&!["di\
smissal","scanner-record","program"].includes(entry.origin)&&!entry.run?.edited,identity=`${site.hypothesisId}/${site.features}/${key}`;if(!speaks||judged.has(identity)||!CLASSES.some(({name})=>name===
site.hazardClass))continue;judged.add(identity);let{suppression}=registry.standingOf({...site,experimentId:entry.run?.experimentId??"",severity:SEVERITIES[0],tier:"likely"}),point=getOrCreate(points,key,
()=>({site,refutations:1/0}));point.refutations=Math.min(point.refutations,suppression?.refutations??0)}return[...points.values()].filter(({site,refutations})=>refutations>=NEGATIVES_NEEDED&&positives.
near(site.hazardClass,site.scannerFeatures).length===0).map(({site,refutations})=>({hazard_class:site.hazardClass,features:site.scannerFeatures,reason:`Refuted by ${count(refutations,"measurement")}`,
refutations}))}export{exportStore};
