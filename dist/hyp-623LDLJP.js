import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-QNETAHPB.js";import"./chunk-6R7L77O5.js";import"./chunk-J6MOPKBK.js";import{skuOption}from"./chunk-YBHT7EZC.js";import"./chunk-XHKT6BJV.js";
import{claimOf,protocolOf}from"./chunk-XU6Y7VO6.js";import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import"./chunk-QG3JRVXY.js";import"./chunk-NJDQRHHK.js";import"./chunk-E3QQPSUI.js";
import{emitPieces}from"./chunk-CKWBHX4X.js";import"./chunk-CFMG35XB.js";import"./chunk-BKPXIJ6M.js";import"./chunk-UUJGI63M.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-PSZJSOZM.js";
import{findingIdOf,getOrCreate}from"./chunk-BB3WSJ2S.js";import"./chunk-7XVGWBH5.js";import"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.document.diagnostics.length,hypothesesGenerated:hypotheses.
length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};return await emitPieces(jsonOf(hypotheses,sku,totals),options.
output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(claimOf(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
