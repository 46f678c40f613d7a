import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{refuseToOverwrite}from"./chunk-NOD3BNAD.js";import{selectHypotheses}from"./chunk-63VGUQCQ.js";import"./chunk-CCXVG2ZV.js";import"./chunk-ZJZ75HYR.js";import{skuOption}from"./chunk-IP6OYMFR.js";
import"./chunk-YLIE7O65.js";import{claimOf,protocolOf}from"./chunk-K3FGVLJF.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-S7T6FY2I.js";import"./chunk-422MSXYV.js";
import"./chunk-E3QQPSUI.js";import{emitPieces}from"./chunk-Y6K4NZAW.js";import"./chunk-5NCROQKU.js";import"./chunk-BKPXIJ6M.js";import"./chunk-RRXDWM7R.js";import"./chunk-KHQNLM5E.js";
import"./chunk-4OOTAMGF.js";import{findingIdOf,getOrCreate}from"./chunk-R4GIRQEG.js";import"./chunk-7XVGWBH5.js";import"./chunk-BMFABFOM.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){refuseToOverwrite(options.output,[path]);let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.
document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};
return await emitPieces(jsonOf(hypotheses,sku,totals),options.output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(claimOf(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
