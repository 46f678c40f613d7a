import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{refuseToOverwrite}from"./chunk-HQK5JFTH.js";import{selectHypotheses}from"./chunk-KETUB2RJ.js";import"./chunk-UQIQ64ZJ.js";import"./chunk-M5BHB3G4.js";import{skuOption}from"./chunk-AVIONOEZ.js";
import"./chunk-MTYS6RV2.js";import{protocolOf,textOfHypothesis}from"./chunk-2JO2LSPA.js";import"./chunk-KQBXB4UB.js";import"./chunk-IFLRWVL4.js";import"./chunk-SBHYJM7T.js";
import"./chunk-GC22KEYW.js";import"./chunk-7VLDUFCA.js";import"./chunk-BSYUGINH.js";import"./chunk-6SJQL3GQ.js";import"./chunk-KKGKU4GG.js";import{emitPieces}from"./chunk-GARNSK23.js";
import"./chunk-XYCPR6BV.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-EG4ATTDJ.js";import"./chunk-UAPO6GSI.js";import"./chunk-IB7RX6GC.js";
import{findingIdOf,getOrCreate}from"./chunk-WQRQDF27.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){refuseToOverwrite(options.output,[path]);let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.
document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};
return await emitPieces(jsonOf(hypotheses,sku,totals),options.output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(textOfHypothesis(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
