import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{refuseToOverwrite}from"./chunk-NOD3BNAD.js";import{selectHypotheses}from"./chunk-TA3ZCSGM.js";import"./chunk-XBVRK465.js";import"./chunk-2TVW6MNK.js";import{skuOption}from"./chunk-DBPK6NFF.js";
import"./chunk-YLIE7O65.js";import{claimOf,protocolOf}from"./chunk-OLCTN7SK.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-TFSM3YW2.js";import"./chunk-J3ERVYLG.js";
import"./chunk-E3QQPSUI.js";import{emitPieces}from"./chunk-Y6K4NZAW.js";import"./chunk-5NCROQKU.js";import"./chunk-BKPXIJ6M.js";import"./chunk-FJKIMEDG.js";import"./chunk-KHQNLM5E.js";
import"./chunk-NTEBD72Q.js";import{findingIdOf,getOrCreate}from"./chunk-JMIX6TXB.js";import"./chunk-7XVGWBH5.js";import"./chunk-BMFABFOM.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){refuseToOverwrite(options.output,[path]);let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.
document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};
return await emitPieces(jsonOf(hypotheses,sku,totals),options.output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(claimOf(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
