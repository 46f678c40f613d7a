import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-CBRCD3AN.js";import{protocolOf,textOfHypothesis}from"./chunk-T3LLAYI4.js";import"./chunk-ACZZKCXT.js";import"./chunk-HXWP6RDJ.js";import"./chunk-PLOTJBKG.js";
import"./chunk-TMJB3YOK.js";import"./chunk-FN24LROS.js";import{refuseToOverwrite}from"./chunk-TJVKHN6L.js";import{skuOption}from"./chunk-2GAWR4B5.js";import"./chunk-Q52YMCIK.js";
import"./chunk-SD57LNCD.js";import"./chunk-JC2VX6BD.js";import"./chunk-XCH4KTX3.js";import"./chunk-GNP624RQ.js";import"./chunk-26DHXUMV.js";import"./chunk-N4DUGFGS.js";
import{emitPieces}from"./chunk-YEF2QZCS.js";import"./chunk-4DNHCS4V.js";import"./chunk-HXBDDRVL.js";import"./chunk-GCUEACK3.js";import"./chunk-4D252VL4.js";import"./chunk-3NERWRYS.js";
import"./chunk-3CTIK5V3.js";import"./chunk-RFK2DKAD.js";import"./chunk-SBPCMMTT.js";import"./chunk-6VBZTIQG.js";import{findingIdOf,getOrCreate}from"./chunk-ACGPKJJ5.js";import"./chunk-6HJAWYMJ.js";
import"./chunk-ZPCWBZDT.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){refuseToOverwrite(options.output,[path]);let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.
document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};
return await emitPieces(jsonOf(hypotheses,sku,totals),options.output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(textOfHypothesis(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
