import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{addToStore,readStore,readStoreIfAny}from"./chunk-IUQ5EWFN.js";import{exportStore}from"./chunk-OOCHQMQX.js";import{statsByRule}from"./chunk-DXRWPLQF.js";import{isSqlite}from"./chunk-JTU6OA65.js";
import"./chunk-LTRQXQA6.js";import"./chunk-D5NZXT5Q.js";import{rateOf}from"./chunk-7R5ZQJC3.js";import{importStore,oldestCounted,programStatsByRule}from"./chunk-FAJYR23Q.js";import{
labelCount,merge,restoration}from"./chunk-7JF42WGD.js";import"./chunk-XZRKNECY.js";import"./chunk-PNGFG442.js";import"./chunk-OJODXLC3.js";import"./chunk-E6IAYBST.js";import"./chunk-XCH4KTX3.js";
import"./chunk-GNP624RQ.js";import"./chunk-26DHXUMV.js";import"./chunk-N4DUGFGS.js";import{emit,emitJson,print,warn}from"./chunk-YEF2QZCS.js";import{table,wrap}from"./chunk-4DNHCS4V.js";
import"./chunk-HXBDDRVL.js";import"./chunk-GCUEACK3.js";import"./chunk-3CTIK5V3.js";import{nameOf,readBytes,textOf}from"./chunk-RFK2DKAD.js";import"./chunk-SBPCMMTT.js";import"./chunk-6VBZTIQG.js";
import"./chunk-ACGPKJJ5.js";import{count}from"./chunk-6HJAWYMJ.js";import{UserError}from"./chunk-ZPCWBZDT.js";import"./chunk-EODZYRHK.js";import{statSync}from"node:fs";function rulesText(rules){let rows=Object.entries(rules).map(([rule,stats2])=>[rule,...[stats2.positive,stats2.negative,stats2.unlabeled,stats2.excluded].map(String),rateOf(stats2)]);return table([["r\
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
let store=await readStore(options.calibrationStore);path&&statSync(path,{throwIfNoEntry:!1})?.isFile()&&refuseToDestroy(await readBytes(path),path,store);let{readSettings}=await import("./settings-YAXHD6WR.js"),
oldest=oldestCounted((await readSettings(options.config))["max-age-days"]);return emit(exportStore(store,oldest).trimEnd(),path),0}function refuseToDestroy(data,path,store){let text=isSqlite(data)?void 0:
textOf(data,path,()=>{});if(text?.trim()==="")return;if(!text||!/"records"/i.test(text))throw new UserError(`${path} is not the scanner's store, and the export would destroy it. Name another file.`);let rows=importStore(
text,path,store,()=>{});if(merge(store,rows).length>store.length)throw new UserError(`${path} has rows that this store lacks. Keep them with \`hazlab store import\` first, or name another file.`)}async function restore(id,{
calibrationStore,json}){if(!/^H-[\w.-]+-[0-9a-f]{12}(-\d+)?$/.test(id))throw new UserError(`"${id}" is not a hypothesis id. \`hazlab calibrate\` gives each suppressed finding's, as suppression.hypothesi\
sId.`);return(await readStore(calibrationStore)).some(({sites})=>sites.some(site=>site.hypothesisId===id))||warn(`The store has no label for ${id}. That is expected if measurements of similar findings\
 suppressed it. Otherwise, check the id.`),await addToStore(calibrationStore,[restoration(id,Date.now())],warn),json?emitJson({restored:id}):print(wrap(`${id} is back in view. No Negative recorded so \
far counts against it.`)),0}export{exportTo,importFrom,mergeFrom,restore,stats};
