import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-HKJG3VQO.js";import{protocolOf,textOfHypothesis}from"./chunk-KDEX4I6H.js";import"./chunk-ACZZKCXT.js";import"./chunk-XRMJCLK2.js";import"./chunk-PLOTJBKG.js";
import"./chunk-NVR5BYHZ.js";import"./chunk-Q7F2GCYC.js";import{refuseToOverwrite}from"./chunk-YUX3OOZX.js";import{skuOption}from"./chunk-CI67O7PO.js";import"./chunk-Q52YMCIK.js";
import"./chunk-Q7RLOFQJ.js";import"./chunk-ZUIFDO56.js";import"./chunk-RDGYZD2L.js";import"./chunk-KIJVEIL5.js";import"./chunk-NPBO3LTL.js";import"./chunk-C6IDDIKC.js";
import{emitPieces}from"./chunk-WGMONUEY.js";import"./chunk-WBRAKZ64.js";import"./chunk-HXBDDRVL.js";import"./chunk-67LTP2QT.js";import"./chunk-XCQ5AWHQ.js";import"./chunk-6ZZYJLKK.js";
import"./chunk-2LLLSBA5.js";import"./chunk-SBPCMMTT.js";import"./chunk-I7BNKQ3G.js";import{findingIdOf,getOrCreate}from"./chunk-5TSMUGW4.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";async function hyp(path,options){refuseToOverwrite(options.output,[path]);let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.
document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};
return await emitPieces(jsonOf(hypotheses,sku,totals),options.output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(textOfHypothesis(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
