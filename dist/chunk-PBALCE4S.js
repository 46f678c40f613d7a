import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{baseName}from"./chunk-72IN4MIB.js";var UNKNOWN="[unknown]";function openingOf(text){for(let at=text.length-1,depth=0;at>=0;at--)if(text[at]===")")depth++;else if(text[at]==="("&&--depth===0)return at;return-1}function parseFrames(text){
let opening=text.endsWith(")")?openingOf(text):-1,hasModule=opening===0||opening>0&&text[opening-1]===" ",module=hasModule?text.slice(opening+1,-1):"",name=(hasModule?text.slice(0,opening):text).trim().
replace(/\+0x[0-9a-f]+$/,""),inlined=module==="inlined",object=inlined?"":module,fallback=object&&object!==UNKNOWN?`[${baseName(object).replace(/^\[|\]$/g,"")}]`:UNKNOWN,symbol=name&&name!==UNKNOWN?name:
fallback,chain=/perf-\d+\.map$/.test(object)?symbol.split("->").reverse():[symbol];return chain.map((each,index)=>({symbol:each,object,source:"",inlined:inlined||index<chain.length-1}))}function parseSource(line){
let match=/^ {2}(?:((?:\S.*)?:(?:\d+|\?))|\S.*\[[0-9a-f]+\])(?: \(discriminator \d+\))?( \(inlined\))?$/.exec(line);if(!match)return;let source=match[1]??"";return{source:/^(\?\?)?:|:[0?]$/.test(source)?
"":source,inlined:match[2]!==void 0}}export{UNKNOWN,parseFrames,parseSource};
