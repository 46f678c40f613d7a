import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{refuseToOverwrite}from"./chunk-AGD3MDZM.js";import{selectHypotheses}from"./chunk-JLOMO4VN.js";import"./chunk-I6KJ4JDA.js";import"./chunk-O2N56KA6.js";import{skuOption}from"./chunk-GBQTZVQZ.js";
import"./chunk-XHKT6BJV.js";import{claimOf,protocolOf}from"./chunk-DXCXWH2V.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-S5SLRGRX.js";import"./chunk-2BJDNOPT.js";
import"./chunk-E3QQPSUI.js";import{emitPieces}from"./chunk-YQJ3MEWA.js";import"./chunk-H63EEESG.js";import"./chunk-BKPXIJ6M.js";import"./chunk-FUGT6G3C.js";import"./chunk-NTJJ6W6Y.js";
import"./chunk-IWFPY7WR.js";import{findingIdOf,getOrCreate}from"./chunk-72IN4MIB.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){refuseToOverwrite(options.output,[path]);let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.
document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};
return await emitPieces(jsonOf(hypotheses,sku,totals),options.output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(claimOf(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
