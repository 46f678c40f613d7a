import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-TA3ZCSGM.js";import{trialsOf}from"./chunk-XBVRK465.js";import{skuOption}from"./chunk-DBPK6NFF.js";import{writeBundle}from"./chunk-OVB753OT.js";
import{emitJson,print,warn}from"./chunk-Y6K4NZAW.js";import{table,wrap}from"./chunk-5NCROQKU.js";import{count}from"./chunk-7XVGWBH5.js";async function exp(path,options){let sku=skuOption(options.sku),{hypotheses}=await selectHypotheses(path,options),trials=trialsOf(hypotheses);for(let trial of options.dryRun?[]:trials)writeBundle(options.
output,trial,sku)||warn(`${trial.experiment.id} has been edited, so it is left as it is. Remove it to have it written again.`);if(options.json)return emitJson({experiments:trials.map(({experiment,hypotheses:own})=>({
experimentId:experiment.id,hazardClass:experiment.hazardClass,hypothesisIds:own.map(({finding})=>finding.hypothesisId)}))}),0;let rows=trials.map(({experiment,hypotheses:own})=>[experiment.id,own[0]?.
finding.ruleId??"",count(own.length,"finding")]);rows.length>0&&print(table(rows,"lll"));let verb=options.dryRun?"Would write":"Wrote";return print(wrap(`${verb} ${count(trials.length,"experiment")} f\
or ${count(hypotheses.length,"finding")} to ${options.output}`)),0}export{exp};
