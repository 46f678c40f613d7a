import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{statsByRule}from"./chunk-ZWTRVLY4.js";import{readStore}from"./chunk-6LEYQPCC.js";import{labelCount}from"./chunk-3YBS6FJH.js";import{rulesText}from"./chunk-AADUYT5T.js";import"./chunk-36SPARCW.js";
import"./chunk-7GRAV4KM.js";import"./chunk-OWEDPRZF.js";import"./chunk-KJZ72XO4.js";import{emitJson,print}from"./chunk-VRB5B2MB.js";import{count,wrap}from"./chunk-X2ZMEQYE.js";
import"./chunk-U5NTJC3R.js";async function stats({calibrationStore,json}){let store=await readStore(calibrationStore),summary={records:labelCount(store),observations:store.length,rules:statsByRule(store)};return json?emitJson(summary):
print(`${rulesText(summary.rules)}

${wrap(`${count(summary.records,"label")} from ${count(store.length,"observation")}.`)}`),0}export{stats};
