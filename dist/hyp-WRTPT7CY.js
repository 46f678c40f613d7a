import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{refuseToOverwrite}from"./chunk-DJCYJOIH.js";import{selectHypotheses}from"./chunk-PCSZXRQA.js";import"./chunk-SPN2AMJ6.js";import"./chunk-APNDBF4Y.js";import{skuOption}from"./chunk-KWH4JX5R.js";
import"./chunk-J2NRJWEE.js";import{protocolOf,textOfHypothesis}from"./chunk-QSOK26ET.js";import"./chunk-42GG4VJ5.js";import"./chunk-IFLRWVL4.js";import"./chunk-ZQOEJ7O6.js";
import"./chunk-PET4DR3Z.js";import"./chunk-FW4XWWR5.js";import"./chunk-DZFX3YGB.js";import"./chunk-7B365S4L.js";import"./chunk-SCNJNH3A.js";import"./chunk-QC7CTQYD.js";
import{emitPieces}from"./chunk-XSIC343E.js";import"./chunk-DL43Z772.js";import"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-KLLNJREX.js";import"./chunk-VNH5CUKT.js";
import"./chunk-RMV3RKIE.js";import{findingIdOf,getOrCreate}from"./chunk-VXIXB232.js";import"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";async function hyp(path,options){refuseToOverwrite(options.output,[path]);let sku=skuOption(options.sku),{scan,hypotheses,unsupported}=await selectHypotheses(path,options),totals={totalDiagnostics:scan.
document.diagnostics.length,hypothesesGenerated:hypotheses.length,unsupported:unsupported.map(({finding,reason})=>({findingId:findingIdOf(finding),ruleId:finding.ruleId,reason})),unsound:scan.unsound};
return await emitPieces(jsonOf(hypotheses,sku,totals),options.output),0}var PIECE_LENGTH=2**15;function*jsonOf(hypotheses,sku,totals){let protocols=new Map,piece=`{
  "hypotheses": [`;for(let[index,hypothesis]of hypotheses.entries()){let{experiment}=hypothesis,protocol=getOrCreate(protocols,experiment,()=>JSON.stringify(protocolOf(experiment,sku)).slice(1));piece+=
`${index>0?",":""}
    ${JSON.stringify(textOfHypothesis(hypothesis)).slice(0,-1)},${protocol}`,!(piece.length<PIECE_LENGTH)&&(yield piece,piece="")}yield`${piece}
  ],${JSON.stringify(totals,null,2).slice(1)}
`}export{hyp};
