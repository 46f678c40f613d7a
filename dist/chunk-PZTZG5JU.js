import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{compareText,getOrCreate,groupBy,int,number,object}from"./chunk-BB3WSJ2S.js";function wilson(hits,trials){let spread=1.959964*Math.sqrt(hits*(trials-hits)/trials+.960364720324),[centre,scale]=[hits+1.959964**2/2,trials+1.959964**2];return{low:hits===0?0:(centre-spread)/scale,high:hits===
trials?1:(centre+spread)/scale}}var RuleStats=object({positive:int(),negative:int(),unlabeled:int(),excluded:int(),dismissed:int(),measurements:int(),falsePositiveRate:number().nullable(),interval:object({low:number(),high:number()}).
nullable()});function statsByRule(store){let tallies=new Map;for(let{origin,label,sites}of store)if(origin!=="scanner-suppression")for(let[rule,{length}]of groupBy(sites,({ruleId})=>ruleId)){let tally=getOrCreate(
tallies,rule,()=>({positive:0,negative:0,unlabeled:0,excluded:0,dismissed:0,measurements:0,squares:0})),kind=origin==="dismissal"?"dismissed":label;tally[kind]+=length,!(kind!=="positive"&&kind!=="neg\
ative")&&(tally.measurements++,tally.squares+=length**2)}let rows=[...tallies].sort(([a],[b])=>compareText(a,b)).map(([rule,{squares,...counts}])=>{let decided=counts.positive+counts.negative;if(decided===
0)return[rule,{...counts,falsePositiveRate:null,interval:null}];let trials=decided**2/squares,rate=counts.negative/decided;return[rule,{...counts,falsePositiveRate:rate,interval:wilson(rate*trials,trials)}]});
return Object.fromEntries(rows)}export{RuleStats,statsByRule};
