import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{selectHypotheses}from"./chunk-W2POJQTG.js";import{refuseToOverwrite}from"./chunk-MH27LGQU.js";import{skuOption}from"./chunk-J7W3HWC7.js";import{protocolOf,textOfHypothesis}from"./chunk-ZHWZHTLR.js";
import"./chunk-IFLRWVL4.js";import"./chunk-DNBJ34A5.js";import"./chunk-YELWVALH.js";import"./chunk-56YMKKBY.js";import"./chunk-BV4XJPLN.js";import"./chunk-ZUIFDO56.js";
import"./chunk-4CYOR5D3.js";import"./chunk-ZSQ3B55A.js";import"./chunk-SCHD3HR5.js";import"./chunk-7VTMJHVY.js";import"./chunk-447Y3WAB.js";import"./chunk-UAPO6GSI.js";
import"./chunk-SCPH7UCF.js";import{findingIdOf,getOrCreate}from"./chunk-TJAYNSZO.js";import{emitPieces}from"./chunk-HWHQTDDT.js";import"./chunk-4DNHCS4V.js";import"./chunk-52E5FMBJ.js";
import"./chunk-HXBDDRVL.js";import"./chunk-6HJAWYMJ.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){refuseToOverwrite(options.output,[path]);let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.
document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};
return await emitPieces(jsonOf(hypotheses,sku,totals),options.output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(textOfHypothesis(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
