import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-EY6NBFIF.js";import"./chunk-6R7L77O5.js";import"./chunk-J6MOPKBK.js";import{skuOption}from"./chunk-YBHT7EZC.js";import"./chunk-XHKT6BJV.js";
import{claimOf,protocolOf}from"./chunk-XU6Y7VO6.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-QG3JRVXY.js";import"./chunk-NJDQRHHK.js";import"./chunk-E3QQPSUI.js";
import{emit}from"./chunk-7AXOP36J.js";import"./chunk-GMJGZUTY.js";import"./chunk-BKPXIJ6M.js";import"./chunk-UUJGI63M.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-PSZJSOZM.js";
import{findingIdOf,getOrCreate}from"./chunk-BB3WSJ2S.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),protocols=new Map,lines=hypotheses.map(hypothesis=>{let{experiment}=hypothesis,
protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));return`
    ${JSON.stringify(claimOf(hypothesis)).slice(0,-1)},${protocol}`}),totals={totalDiagnostics:scan.document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,
reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};return emit(`{
  "hypotheses": [${lines.join(",")}
  ],${JSON.stringify(totals,null,2).slice(1)}`,options.output),0}export{hyp};
