import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{effectOf}from"./chunk-ZLT7HNXI.js";import{numberOption}from"./chunk-K4JUGTXM.js";import{choose}from"./chunk-J2NRJWEE.js";import{decidePairs}from"./chunk-SAEQVCH6.js";import{
PERCENTILES}from"./chunk-XCAV35ZC.js";import{interruption}from"./chunk-F5SX633Q.js";import{live,note,status}from"./chunk-JQP2F35Y.js";var progress={waiting:()=>note("Another measurement is running on this host. Waiting for it."),building:id=>live?status(`${id}: building`):note(`${id}: building and measuring`),pair:({label,metrics:[metric]},{
pairs:[pairs=[]]})=>live&&metric&&status(`${label}: pair ${pairs.length}, ${effectOf(decidePairs(pairs,metric).effect)}`)};function isGated({failOn}){return choose("--fail-on",failOn,["never","confirm\
ed"])==="confirmed"}function measureOptions(options,experiments){let{budget,percentile,cores,counters}=options;return{budgetSeconds:budget===void 0?void 0:numberOption("--budget",budget,.001,86400),percentile:percentile===
void 0?void 0:choose("--percentile",percentile.replace(/^(?=\d)/,"p"),PERCENTILES),cores,counters,gateSize:isGated(options)?experiments:1,signal:interruption(),progress}}async function untilInterrupted(signal,work){
try{await work()}catch(error){if(!signal.aborted)throw error;note("Interrupted. The results that had finished are kept.")}}function exitStatusOf(signal,results,tripped){return signal.aborted||results.
some(({verdict})=>verdict==="error")?2:tripped?1:0}export{isGated,measureOptions,untilInterrupted,exitStatusOf};
