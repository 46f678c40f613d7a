import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-NEZLMERT.js";import"./chunk-NZQVV37R.js";import"./chunk-ITYF4TWJ.js";import{skuOption}from"./chunk-OYOE2KK6.js";import"./chunk-MKGO6GMZ.js";
import{claimOf,protocolOf}from"./chunk-RHPGLZOV.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-3DUHPO3V.js";import"./chunk-NN2UUVLF.js";import"./chunk-E3QQPSUI.js";
import{emit}from"./chunk-ERQBBKS5.js";import"./chunk-EMGZJB5B.js";import"./chunk-DBKQEEFX.js";import"./chunk-5O4PK5VJ.js";import"./chunk-UN3ROKCH.js";import"./chunk-ZAWT4ZP5.js";
import{findingIdOf,getOrCreate}from"./chunk-4PZP2PRQ.js";import"./chunk-7XVGWBH5.js";import"./chunk-U5NTJC3R.js";async function hyp(path,options){let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),protocols=new Map,lines=hypotheses.map(hypothesis=>{let{experiment}=hypothesis,
protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));return`
    ${JSON.stringify(claimOf(hypothesis)).slice(0,-1)},${protocol}`}),totals={totalDiagnostics:scan.document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,
reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};return emit(`{
  "hypotheses": [${lines.join(",")}
  ],${JSON.stringify(totals,null,2).slice(1)}`,options.output),0}export{hyp};
