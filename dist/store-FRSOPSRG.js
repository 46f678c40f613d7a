import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore,readStore,readStoreIfAny}from"./chunk-MTKKLP5E.js";import{exportStore}from"./chunk-KQ2RDFLJ.js";import{statsByRule}from"./chunk-OQFB3N2K.js";import{isSqlite}from"./chunk-TSVN5VIC.js";
import"./chunk-LTRQXQA6.js";import"./chunk-E2OUHCXJ.js";import{rateOf}from"./chunk-KJQ3DT5M.js";import{importStore,oldestCounted,programStatsByRule}from"./chunk-EOXW4SXP.js";import{
labelCount,merge,restoration}from"./chunk-44266WSG.js";import"./chunk-VXVRIU2D.js";import"./chunk-3VY4NKGE.js";import"./chunk-5TKYX7E3.js";import"./chunk-FDJWGDPP.js";import"./chunk-RDGYZD2L.js";
import"./chunk-KIJVEIL5.js";import"./chunk-NPBO3LTL.js";import"./chunk-C6IDDIKC.js";import{emit,emitJson,print,warn}from"./chunk-WGMONUEY.js";import{table,wrap}from"./chunk-WBRAKZ64.js";
import"./chunk-HXBDDRVL.js";import"./chunk-6ZZYJLKK.js";import{nameOf,readBytes,textOf}from"./chunk-2LLLSBA5.js";import"./chunk-SBPCMMTT.js";import"./chunk-I7BNKQ3G.js";import"./chunk-5TSMUGW4.js";
import{count}from"./chunk-6HJAWYMJ.js";import{UserError}from"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";import{statSync}from"node:fs";function rulesText(rules){let rows=Object.entries(rules).map(([rule,stats2])=>[rule,...[stats2.positive,stats2.negative,stats2.unlabeled,stats2.excluded].map(String),rateOf(stats2)]);return table([["r\
ule","positive","negative","unlabeled","excluded","false positives (95% interval)"],...rows],"lrrrrl")}function agreementText(rules){let rows=Object.entries(rules).map(([rule,{confirmed,refuted,compared,
agreed}])=>[rule,String(confirmed),String(refuted),compared>0?`${agreed} of ${compared}`:"not compared"]);return rows.length>0?`${table([["rule","confirmed in a program","refuted","the model agreed"],
...rows],"lrrl")}

`:""}async function stats({calibrationStore,json}){let store=await readStore(calibrationStore),summary={records:labelCount(store),observations:store.length,rules:statsByRule(store),program:programStatsByRule(
store)};return json?emitJson(summary):print(`${rulesText(summary.rules)}

${agreementText(summary.program)}${wrap(`${count(summary.records,"label")} from ${count(store.length,"observation")}.`)}`),0}async function add(entries,{calibrationStore,json}){let{store,added}=await addToStore(
calibrationStore,entries,warn),suppressions=entries.filter(({origin})=>origin==="scanner-suppression").length,also=suppressions>0?` It now suppresses the scanner's ${count(suppressions,"false positive")}\
.`:"";return json?emitJson({added,records:labelCount(store),suppressions}):print(wrap(`Added ${count(added,"label")} to ${calibrationStore}, which has ${labelCount(store)}.${also}`)),0}async function importFrom(path,options){
let data=await readBytes(path);if(isSqlite(data))throw new UserError(`${path} is a SQLite store, not the scanner's JSON. Use: hazlab store merge ${path}`);let known=await readStoreIfAny(options.calibrationStore);
return add(importStore(textOf(data,nameOf(path),warn),nameOf(path),known,warn),options)}async function mergeFrom(path,options){return add(await readStore(path),options)}async function exportTo(path,options){
let store=await readStore(options.calibrationStore);path&&statSync(path,{throwIfNoEntry:!1})?.isFile()&&refuseToDestroy(await readBytes(path),path,store);let{readSettings}=await import("./settings-NHCBTWFG.js"),
oldest=oldestCounted((await readSettings(options.config))["max-age-days"]);return emit(exportStore(store,oldest).trimEnd(),path),0}function refuseToDestroy(data,path,store){let text=isSqlite(data)?void 0:
textOf(data,path,()=>{});if(text?.trim()!==""){if(!text||!/"records"/i.test(text))throw new UserError(`${path} is not the scanner's store, and the export would destroy it. Name another file.`);if(merge(
store,importStore(text,path,store,()=>{})).length>store.length)throw new UserError(`${path} has rows that this store lacks. Keep them with \`hazlab store import\` first, or name another file.`)}}async function restore(id,{
calibrationStore,json}){if(!/^H-[\w.-]+-[0-9a-f]{12}(-\d+)?$/.test(id))throw new UserError(`"${id}" is not a hypothesis id. \`hazlab calibrate\` gives each suppressed finding's, as suppression.hypothesi\
sId.`);return(await readStore(calibrationStore)).some(({sites})=>sites.some(site=>site.hypothesisId===id))||warn(`The store has no label for ${id}. That is expected if measurements of similar findings\
 suppressed it. Otherwise, check the id.`),await addToStore(calibrationStore,[restoration(id,Date.now())],warn),json?emitJson({restored:id}):print(wrap(`${id} is back in view. No Negative recorded so \
far counts against it.`)),0}export{exportTo,importFrom,mergeFrom,restore,stats};
