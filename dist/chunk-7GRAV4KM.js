import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{ClassName,Evidence,SEVERITIES,array,findingIdOf,hazardNamed,number,object,severityRank,string}from"./chunk-KJZ72XO4.js";var Site=object({hypothesisId:string().max(200),findingId:string().max(4200),ruleId:string().regex(/^[\w.-]{1,32}$/),hazardClass:ClassName,features:array(number()).max(64),scannerFeatures:array(number()).
length(10)});function siteOf(hypothesis){let{finding,experiment}=hypothesis;return{hypothesisId:finding.hypothesisId,findingId:findingIdOf(finding),ruleId:finding.ruleId,hazardClass:experiment.hazardClass,
features:featuresOf(hypothesis),scannerFeatures:scannerFeaturesOf(finding)}}function featuresOf({finding,experiment}){let sizeKey=hazardNamed(experiment.parts[0]?.hazardClass??"").size,size=sizeKey?new Evidence(
finding.evidence).number(sizeKey):void 0,values=experiment.parts.flatMap(({parameters})=>Object.keys(parameters).sort().map(key=>parameters[key]??0));return[size||1,...values.map(value=>1+value)].map(
value=>Math.round(Math.log2(value)*1e3)/1e3)}var SCANNER_SIZE_AXIS=3,SCANNER_KEYS=["sizeof","cache_lines","atomic_writes","mutable_fields","estimated_frame","depth","callees"];function scannerFeaturesOf(finding){
let clamps=finding.escalations.flatMap(text=>/^severity clamped from (\w+) to/i.exec(text)?.[1]??[]),original=SEVERITIES.findIndex(severity=>severity.toLowerCase()===clamps[0]?.toLowerCase()),evidence=new Evidence(
finding.evidence);return[original>=0?original:severityRank(finding),finding.originalConfidence??finding.confidence,finding.escalations.length-clamps.length,...SCANNER_KEYS.map(key=>evidence.number(key)??
0)]}export{Site,siteOf,SCANNER_SIZE_AXIS};
