import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{countersOf,latencyAt}from"./chunk-HXWP6RDJ.js";import{classNamed,fixOf,hazardsOf}from"./chunk-GNP624RQ.js";import{findingIdOf,getOrCreate,unique}from"./chunk-ACGPKJJ5.js";import{
percent,sentence}from"./chunk-6HJAWYMJ.js";var HARNESS_CONFOUNDS=["compiler and flags","input seed and batch size","cores, with each thread pinned to its own","order of the arms, by coin flip","code and data layout, drawn for each process"];function protocolOf(experiment,sku){
let{percentile}=classNamed(experiment.hazardClass),{required,optional}=countersOf(hazardsOf(experiment),sku),{name,unit,threshold}=latencyAt(percentile);return{hazardClass:experiment.hazardClass,experimentId:experiment.
id,primaryMetric:{name,unit,percentile},requiredCounters:required.map(({name:name2})=>name2),optionalCounters:optional.map(({name:name2})=>name2),minimumDetectableEffect:threshold,significanceLevel:.01,
power:.9,confoundControls:unique([...hazardsOf(experiment).flatMap(({confounds})=>confounds),...HARNESS_CONFOUNDS]),verdict:"pending"}}var endings=new Map;function textOfHypothesis({finding,experiment,
pattern,assumptions}){let ending=getOrCreate(endings,experiment,()=>{let raises=`raises ${classNamed(experiment.hazardClass).percentile} latency by`,against=`${percent(.05)} over the same work with ${fixOf(
experiment)}`;return{H0:`${raises} at most ${against}`,H1:`${raises} more than ${against}`}});return{hypothesisId:finding.hypothesisId,findingId:findingIdOf(finding),ruleId:finding.ruleId,H0:sentence(
`${pattern} ${ending.H0}`),H1:sentence(`${pattern} ${ending.H1}`),evidenceTier:finding.tier,assumptions}}export{protocolOf,textOfHypothesis};
