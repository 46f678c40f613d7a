import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{NO_SCAN}from"./chunk-ACZZKCXT.js";import{numberOption}from"./chunk-CI67O7PO.js";import{describeUnsupported,hypothesise,parseRules,select}from"./chunk-Q7RLOFQJ.js";import{warn}from"./chunk-WGMONUEY.js";
import{readScan}from"./chunk-67LTP2QT.js";function selectorOf(options,known){let minConfidence=numberOption("--min-conf",options.minConf,0,1),rules=parseRules(options.rule,known);return finding=>select([finding],{rules,minConfidence}).length>
0}async function selectHypotheses(path,options){numberOption("--min-conf",options.minConf,0,1);let scan=path===void 0?NO_SCAN:await readScan(path,warn),made=hypothesise(scan.findings.filter(selectorOf(
options,scan.findings)));for(let message of describeUnsupported(made.unsupported))warn(message);return{scan,...made}}export{selectorOf,selectHypotheses};
