import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{numberOption}from"./chunk-DBPK6NFF.js";import{choose}from"./chunk-YLIE7O65.js";import{effectOf}from"./chunk-WZAOD537.js";import{interruption}from"./chunk-NZ2LS4EA.js";import{
PERCENTILES}from"./chunk-F6OEQPQL.js";import{live,note,status}from"./chunk-Y6K4NZAW.js";var progress={waiting:()=>note("Another measurement is running on this host. Waiting for it."),building:id=>live?status(`${id}: building`):note(`${id}: building and measuring`),pair:(id,arm,pairs,effect)=>status(
`${id}${arm==="treatment"?"":` ${arm}`}: pair ${pairs}, ${effectOf(effect)}`)};function isGated({failOn}){return choose("--fail-on",failOn,["never","confirmed"])==="confirmed"}function measureOptions(options,experiments){
let{budget,percentile,cores,counters}=options;return{budgetSeconds:budget===void 0?void 0:numberOption("--budget",budget,.001,86400),percentile:percentile===void 0?void 0:choose("--percentile",percentile.
replace(/^(?=\d)/,"p"),PERCENTILES),cores,counters,gateSize:isGated(options)?experiments:1,signal:interruption(),progress}}async function untilInterrupted(signal,work){try{await work()}catch(error){if(!signal.
aborted)throw error;note("Interrupted. The results that had finished are kept.")}}function exitStatusOf(signal,results,tripped){return signal.aborted||results.some(({verdict})=>verdict==="error")?2:tripped?
1:0}export{isGated,measureOptions,untilInterrupted,exitStatusOf};
