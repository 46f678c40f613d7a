import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{refuseToOverwrite}from"./chunk-DJCYJOIH.js";import{selectHypotheses}from"./chunk-DBVRI42R.js";import"./chunk-VTQJDNA3.js";import"./chunk-5BM6KNTV.js";import{skuOption}from"./chunk-KJVYQR5J.js";
import"./chunk-J2NRJWEE.js";import{protocolOf,textOfHypothesis}from"./chunk-BIGEWKT2.js";import"./chunk-VCRP6ACA.js";import"./chunk-IFLRWVL4.js";import"./chunk-GHTR66IA.js";
import"./chunk-Y7RMTCDM.js";import"./chunk-ZFOZOLJY.js";import"./chunk-DZFX3YGB.js";import"./chunk-VE2YIPTI.js";import"./chunk-KIHWGGLD.js";import"./chunk-WQXVB5TZ.js";
import{emitPieces}from"./chunk-XSIC343E.js";import"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-MDUYEPWJ.js";import"./chunk-VNH5CUKT.js";
import"./chunk-W6XG4UK2.js";import{findingIdOf,getOrCreate}from"./chunk-XIS7SCKW.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){refuseToOverwrite(options.output,[path]);let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.
document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};
return await emitPieces(jsonOf(hypotheses,sku,totals),options.output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(textOfHypothesis(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
