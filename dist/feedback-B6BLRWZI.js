import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore}from"./chunk-OFVJTU2M.js";import{entriesOf}from"./chunk-HVN7AYPU.js";import{resultText}from"./chunk-Z5CFT6O4.js";import"./chunk-4LSYYPVL.js";import{readResult}from"./chunk-QFHJTVHV.js";
import"./chunk-6VV2PEAV.js";import"./chunk-HAGHUTYB.js";import"./chunk-WZAOD537.js";import"./chunk-MBP6B3CR.js";import"./chunk-ZSNIUT4R.js";import"./chunk-NZ2LS4EA.js";
import{hasIdenticalArms,openBundles}from"./chunk-OVB753OT.js";import"./chunk-Z7H3M2XY.js";import"./chunk-HL2TEXXM.js";import"./chunk-OLCTN7SK.js";import"./chunk-GISAQ376.js";
import"./chunk-F6OEQPQL.js";import"./chunk-TFSM3YW2.js";import"./chunk-J3ERVYLG.js";import"./chunk-E3QQPSUI.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-Y6K4NZAW.js";
import{wrap}from"./chunk-5NCROQKU.js";import"./chunk-BKPXIJ6M.js";import"./chunk-FJKIMEDG.js";import"./chunk-KHQNLM5E.js";import"./chunk-NTEBD72Q.js";import"./chunk-JMIX6TXB.js";
import{count}from"./chunk-7XVGWBH5.js";import"./chunk-BMFABFOM.js";import"./chunk-EODZYRHK.js";async function feedback(paths,options){let bundles=openBundles(paths),results=[],entries=[];for(let bundle of bundles)await succeeds(async()=>{let result=await readResult(bundle);results.push(result),
result.edited&&result.verdict==="refuted"&&hasIdenticalArms(bundle)&&warn(`${bundle.directory} has identical arms, yet its refutation counts against its findings. If it was an A/A test, undo that with\
 \`hazlab store restore\` and each hypothesisId in its hypothesis.json.`),entries.push(...entriesOf(result,bundle.hypotheses))});if(results.length===0)return 2;let{added}=await addToStore(options.calibrationStore,
entries,warn);return options.json?emitJson({results,labelsAdded:added}):print([...results.map(result=>resultText(result,colour)),wrap(`Recorded ${count(added,"new label")} in ${options.calibrationStore}`)].
join(`

`)),entries.length<bundles.length?2:0}export{feedback};
