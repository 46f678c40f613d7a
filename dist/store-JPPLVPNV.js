import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{statsByRule}from"./chunk-5KRWWQ6G.js";import{labelCount,readStore}from"./chunk-YTC6Y7IT.js";import{rulesText}from"./chunk-NPW4OPKD.js";import"./chunk-73IHKJJ3.js";import"./chunk-6Q6N2NZ7.js";
import{count,emitJson,print,wrap}from"./chunk-IVMM5MRQ.js";import"./chunk-U5NTJC3R.js";async function stats({calibrationStore,json}){let store=await readStore(calibrationStore),summary={records:labelCount(store),observations:store.length,rules:statsByRule(store)};return json?emitJson(summary):
print(`${rulesText(summary.rules)}

${wrap(`${count(summary.records,"label")} from ${count(store.length,"observation")}.`)}`),0}export{stats};
