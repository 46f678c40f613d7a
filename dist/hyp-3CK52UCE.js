import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses,skuOption}from"./chunk-VKKMIHFD.js";import"./chunk-AKGPTKQ7.js";import"./chunk-JETFF2AV.js";import{claimOf,protocolOf}from"./chunk-T3QRKYUZ.js";import"./chunk-OWEDPRZF.js";
import"./chunk-UAH53YOS.js";import{findingIdOf,getOrCreate}from"./chunk-KJZ72XO4.js";import{emit}from"./chunk-VRB5B2MB.js";import"./chunk-X2ZMEQYE.js";import"./chunk-U5NTJC3R.js";async function hyp(path,options){let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),protocols=new Map,lines=hypotheses.map(hypothesis=>{let{experiment}=hypothesis,
protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));return`
    ${JSON.stringify(claimOf(hypothesis)).slice(0,-1)},${protocol}`}),totals={totalDiagnostics:scan.document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,
reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};return emit(`{
  "hypotheses": [${lines.join(",")}
  ],${JSON.stringify(totals,null,2).slice(1)}`,options.output),0}export{hyp};
