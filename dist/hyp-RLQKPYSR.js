import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-UJCRIIMK.js";import{refuseToOverwrite}from"./chunk-MH27LGQU.js";import{skuOption}from"./chunk-3MU376LB.js";import{protocolOf,textOfHypothesis}from"./chunk-UE4IEFEF.js";
import"./chunk-IFLRWVL4.js";import"./chunk-2QR63GYX.js";import"./chunk-X3MHGWCI.js";import"./chunk-KSMV7WSJ.js";import"./chunk-W6OC5753.js";import"./chunk-ZUIFDO56.js";
import"./chunk-Z7PWKPAE.js";import"./chunk-QYUD4L7B.js";import"./chunk-KGPGFH4C.js";import"./chunk-H7USG6FV.js";import"./chunk-SFA6WHO4.js";import"./chunk-UAPO6GSI.js";
import"./chunk-MQIPYS4G.js";import{findingIdOf,getOrCreate}from"./chunk-J35QNIUW.js";import{emitPieces}from"./chunk-HWHQTDDT.js";import"./chunk-4DNHCS4V.js";import"./chunk-52E5FMBJ.js";
import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){refuseToOverwrite(options.output,[path]);let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.
document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};
return await emitPieces(jsonOf(hypotheses,sku,totals),options.output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(textOfHypothesis(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
