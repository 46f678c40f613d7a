import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{exportStore,importStore}from"./chunk-KHPNQDWO.js";import{statsByRule}from"./chunk-WA4F2LKD.js";import{oldestCounted}from"./chunk-NSE6PGUC.js";import{addToStore,readStore,readStoreIfAny}from"./chunk-BBBHL66Q.js";
import{isSqlite,labelCount,restoration}from"./chunk-DZCYEA5B.js";import{rulesText}from"./chunk-SX6U5UGA.js";import"./chunk-4V754TMT.js";import"./chunk-5SWGMORV.js";import"./chunk-YH4DEJAW.js";
import"./chunk-J3W4LRX5.js";import"./chunk-NZ2LS4EA.js";import"./chunk-JOPEQ6HU.js";import"./chunk-F6OEQPQL.js";import"./chunk-3DUHPO3V.js";import"./chunk-NN2UUVLF.js";
import"./chunk-E3QQPSUI.js";import{emit,emitJson,print,warn}from"./chunk-ERQBBKS5.js";import{wrap}from"./chunk-EMGZJB5B.js";import"./chunk-DBKQEEFX.js";import{nameOf,readBytes,
textOf}from"./chunk-5O4PK5VJ.js";import"./chunk-UN3ROKCH.js";import"./chunk-ZAWT4ZP5.js";import"./chunk-4PZP2PRQ.js";import{count}from"./chunk-7XVGWBH5.js";import{UserError}from"./chunk-U5NTJC3R.js";import{statSync}from"node:fs";async function stats({calibrationStore,json}){let store=await readStore(calibrationStore),summary={records:labelCount(store),observations:store.length,rules:statsByRule(store)};return json?emitJson(summary):
print(`${rulesText(summary.rules)}

${wrap(`${count(summary.records,"label")} from ${count(store.length,"observation")}.`)}`),0}async function add(entries,{calibrationStore,json}){let{store,added}=await addToStore(calibrationStore,entries,
warn),suppressions=entries.filter(({origin})=>origin==="scanner-suppression").length,also=suppressions>0?` It now suppresses the scanner's ${count(suppressions,"false positive")}.`:"";return json?emitJson(
{added,records:labelCount(store),suppressions}):print(wrap(`Added ${count(added,"label")} to ${calibrationStore}, which has ${labelCount(store)}.${also}`)),0}async function importFrom(path,options){let data=await readBytes(
path);if(isSqlite(data))throw new UserError(`${path} is a SQLite store, not the scanner's JSON. Use: hazlab store merge ${path}`);let known=await readStoreIfAny(options.calibrationStore);return add(importStore(
textOf(data,nameOf(path),warn),nameOf(path),known,warn),options)}async function mergeFrom(path,options){return add(await readStore(path),options)}async function exportTo(path,options){if(path&&statSync(
path,{throwIfNoEntry:!1})?.isFile()&&isSqlite(await readBytes(path)))throw new UserError(`${path} is a SQLite store, which the export would destroy. Name another file.`);let{readSettings}=await import("./settings-2V2CEKBG.js"),
oldest=oldestCounted((await readSettings(options.config))["max-age-days"]);return emit(exportStore(await readStore(options.calibrationStore),oldest).trimEnd(),path),0}async function restore(id,{calibrationStore,
json}){if(!/^H-[\w.-]+-[0-9a-f]{12}(-\d+)?$/.test(id))throw new UserError(`"${id}" is not a hypothesis id. \`hazlab calibrate\` gives each suppressed finding's, as suppression.hypothesisId.`);return await readStore(
calibrationStore),await addToStore(calibrationStore,[restoration(id,Date.now())],warn),json?emitJson({restored:id}):print(wrap(`${id} is back in view. No Negative recorded so far counts against it.`)),
0}export{exportTo,importFrom,mergeFrom,restore,stats};
