import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exportStore,importStore}from"./chunk-6HNKEWBH.js";import{statsByRule}from"./chunk-66RHCJG2.js";import{oldestCounted}from"./chunk-CY7XN6OF.js";import{addToStore,readStore,readStoreIfAny}from"./chunk-OFVJTU2M.js";
import{isSqlite,labelCount,merge,restoration}from"./chunk-HVN7AYPU.js";import{rulesText}from"./chunk-Z5CFT6O4.js";import"./chunk-4LSYYPVL.js";import"./chunk-WZAOD537.js";import"./chunk-MBP6B3CR.js";
import"./chunk-ZSNIUT4R.js";import"./chunk-NZ2LS4EA.js";import"./chunk-HL2TEXXM.js";import"./chunk-F6OEQPQL.js";import"./chunk-TFSM3YW2.js";import"./chunk-J3ERVYLG.js";
import"./chunk-E3QQPSUI.js";import{emit,emitJson,print,warn}from"./chunk-Y6K4NZAW.js";import{wrap}from"./chunk-5NCROQKU.js";import"./chunk-BKPXIJ6M.js";import{nameOf,readBytes,
textOf}from"./chunk-FJKIMEDG.js";import"./chunk-KHQNLM5E.js";import"./chunk-NTEBD72Q.js";import"./chunk-JMIX6TXB.js";import{count}from"./chunk-7XVGWBH5.js";import{UserError}from"./chunk-BMFABFOM.js";
import"./chunk-EODZYRHK.js";import{statSync}from"node:fs";async function stats({calibrationStore,json}){let store=await readStore(calibrationStore),summary={records:labelCount(store),observations:store.length,rules:statsByRule(store)};return json?emitJson(summary):
print(`${rulesText(summary.rules)}

${wrap(`${count(summary.records,"label")} from ${count(store.length,"observation")}.`)}`),0}async function add(entries,{calibrationStore,json}){let{store,added}=await addToStore(calibrationStore,entries,
warn),suppressions=entries.filter(({origin})=>origin==="scanner-suppression").length,also=suppressions>0?` It now suppresses the scanner's ${count(suppressions,"false positive")}.`:"";return json?emitJson(
{added,records:labelCount(store),suppressions}):print(wrap(`Added ${count(added,"label")} to ${calibrationStore}, which has ${labelCount(store)}.${also}`)),0}async function importFrom(path,options){let data=await readBytes(
path);if(isSqlite(data))throw new UserError(`${path} is a SQLite store, not the scanner's JSON. Use: hazlab store merge ${path}`);let known=await readStoreIfAny(options.calibrationStore);return add(importStore(
textOf(data,nameOf(path),warn),nameOf(path),known,warn),options)}async function mergeFrom(path,options){return add(await readStore(path),options)}async function exportTo(path,options){let store=await readStore(
options.calibrationStore);path&&statSync(path,{throwIfNoEntry:!1})?.isFile()&&refuseToDestroy(await readBytes(path),path,store);let{readSettings}=await import("./settings-G6IGL2CO.js"),oldest=oldestCounted(
(await readSettings(options.config))["max-age-days"]);return emit(exportStore(store,oldest).trimEnd(),path),0}function refuseToDestroy(data,path,store){let text=isSqlite(data)?void 0:textOf(data,path,
()=>{});if(text?.trim()!==""){if(!text||!/"records"/i.test(text))throw new UserError(`${path} is not the scanner's store, and the export would destroy it. Name another file.`);if(merge(store,importStore(
text,path,store,()=>{})).length>store.length)throw new UserError(`${path} has rows that this store lacks. Keep them with \`hazlab store import\` first, or name another file.`)}}async function restore(id,{
calibrationStore,json}){if(!/^H-[\w.-]+-[0-9a-f]{12}(-\d+)?$/.test(id))throw new UserError(`"${id}" is not a hypothesis id. \`hazlab calibrate\` gives each suppressed finding's, as suppression.hypothesi\
sId.`);return(await readStore(calibrationStore)).some(({sites})=>sites.some(site=>site.hypothesisId===id))||warn(`The store has no label for ${id}. That is right if its neighbours suppressed it; other\
wise check the id.`),await addToStore(calibrationStore,[restoration(id,Date.now())],warn),json?emitJson({restored:id}):print(wrap(`${id} is back in view. No Negative recorded so far counts against it.`)),
0}export{exportTo,importFrom,mergeFrom,restore,stats};
