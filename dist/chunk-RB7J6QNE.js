import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-CBRCD3AN.js";import{writeBundle}from"./chunk-EVDU42GM.js";import{skuOption}from"./chunk-2GAWR4B5.js";import{bundleSpecsOf}from"./chunk-SD57LNCD.js";
import{emitJson,print,warn}from"./chunk-YEF2QZCS.js";import{table,wrap}from"./chunk-4DNHCS4V.js";import{count}from"./chunk-6HJAWYMJ.js";async function exp(path,options){let sku=skuOption(options.sku),{hypotheses}=await selectHypotheses(path,options),specs=bundleSpecsOf(hypotheses);for(let spec of options.dryRun?[]:specs)writeBundle(options.
output,spec,sku)||warn(`${spec.experiment.id} has been edited, so it is left as it is. Remove it to have it written again.`);if(options.json)return emitJson({experiments:specs.map(({experiment,hypotheses:own})=>({
experimentId:experiment.id,hazardClass:experiment.hazardClass,hypothesisIds:own.map(({finding})=>finding.hypothesisId)}))}),0;let rows=specs.map(({experiment,hypotheses:own})=>[experiment.id,own[0]?.finding.
ruleId??"",count(own.length,"finding")]);rows.length>0&&print(table(rows,"lll"));let verb=options.dryRun?"Would write":"Wrote";return print(wrap(`${verb} ${count(specs.length,"experiment")} for ${count(
hypotheses.length,"finding")} to ${options.output}`)),0}export{exp};
