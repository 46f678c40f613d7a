import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{statsByRule}from"./chunk-FJTTFXFA.js";import{readStore}from"./chunk-HAP5WS4Y.js";import{labelCount}from"./chunk-MVU5FJPR.js";import{rulesText}from"./chunk-MYONXGNR.js";import"./chunk-36SPARCW.js";
import"./chunk-IYSLMY3S.js";import"./chunk-CYG4ZHN2.js";import"./chunk-BTZ3O3E5.js";import{emitJson,print}from"./chunk-VRB5B2MB.js";import{count,wrap}from"./chunk-X2ZMEQYE.js";
import"./chunk-U5NTJC3R.js";async function stats({calibrationStore,json}){let store=await readStore(calibrationStore),summary={records:labelCount(store),observations:store.length,rules:statsByRule(store)};return json?emitJson(summary):
print(`${rulesText(summary.rules)}

${wrap(`${count(summary.records,"label")} from ${count(store.length,"observation")}.`)}`),0}export{stats};
