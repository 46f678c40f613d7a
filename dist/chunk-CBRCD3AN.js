import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{NO_SCAN}from"./chunk-ACZZKCXT.js";import{numberOption}from"./chunk-2GAWR4B5.js";import{describeUnsupported,hypothesise,parseRules,select}from"./chunk-SD57LNCD.js";import{warn}from"./chunk-YEF2QZCS.js";
import{readScan}from"./chunk-4D252VL4.js";function selectorOf(options,known){let minConfidence=numberOption("--min-conf",options.minConf,0,1),rules=parseRules(options.rule,known);return finding=>select([finding],{rules,minConfidence}).length>
0}async function selectHypotheses(path,options){numberOption("--min-conf",options.minConf,0,1);let scan=path===void 0?NO_SCAN:await readScan(path,warn),made=hypothesise(scan.findings.filter(selectorOf(
options,scan.findings)));for(let message of describeUnsupported(made.unsupported))warn(message);return{scan,...made}}export{selectorOf,selectHypotheses};
