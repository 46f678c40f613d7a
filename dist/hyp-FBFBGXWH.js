import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-BVJGRQQ2.js";import{refuseToOverwrite}from"./chunk-HQK5JFTH.js";import{skuOption}from"./chunk-UWNIGMYL.js";import{protocolOf,textOfHypothesis}from"./chunk-DXBHD5H3.js";
import"./chunk-IFLRWVL4.js";import"./chunk-YMBXROBK.js";import"./chunk-4GXKXDVE.js";import"./chunk-UXBAJ56S.js";import"./chunk-HZ4P5H6P.js";import"./chunk-CTQHAGIG.js";
import"./chunk-MTYS6RV2.js";import"./chunk-7H3UJHFH.js";import"./chunk-A4HPIQEQ.js";import"./chunk-UD6LZYDQ.js";import"./chunk-M7DVOUOC.js";import"./chunk-4VZ7H7MI.js";
import"./chunk-UAPO6GSI.js";import"./chunk-QPRB7HKE.js";import{findingIdOf,getOrCreate}from"./chunk-T4EZIGVO.js";import{emitPieces}from"./chunk-GARNSK23.js";import"./chunk-XYCPR6BV.js";
import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){refuseToOverwrite(options.output,[path]);let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.
document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};
return await emitPieces(jsonOf(hypotheses,sku,totals),options.output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(textOfHypothesis(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
