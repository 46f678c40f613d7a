import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{CURVE}from"./chunk-QYUD4L7B.js";import{change,figure}from"./chunk-6HJAWYMJ.js";function stretch(effect){let d=Math.log1p(Math.max(effect,-.99));return Math.sign(d)*Math.sqrt(Math.abs(d))}function forestOf(effects){let values=effects.flatMap(({estimate,low,high})=>[estimate,low??
estimate,high??estimate]),[least,most]=[Math.min(-.1,...values),Math.max(.5,...values)],position=effect=>4+92*(stretch(effect)-stretch(least))/(stretch(most)-stretch(least)),x=effect=>`${position(effect).
toFixed(2)}%`,ticks=[];for(let tick of[0,1,10,100,.25,-.5]){let clear=ticks.every(other=>Math.abs(position(other)-position(tick))>17);tick>=least&&tick<=most&&position(tick)<92&&clear&&ticks.push(tick)}
return{x,zero:x(0),threshold:x(.05),ticks:ticks.map(tick=>({x:x(tick),label:change(tick)})),place:({estimate,low,high})=>({estimate:x(estimate),low:x(low??least),high:x(high??most)})}}var BOX={left:46,
right:322,top:10,bottom:140};function curvesOf(latency){let all=[...Object.values(latency.treatment),...Object.values(latency.control)],[least,most]=[Math.min(...all)/1.1,Math.max(...all)*1.1],y=ns=>Math.
round(BOX.bottom-(BOX.bottom-BOX.top)*Math.log(ns/least)/Math.log(most/least)),x=index=>Math.round(BOX.left+(BOX.right-BOX.left)*index/(CURVE.length-1)),line=arm=>CURVE.map((point,index)=>`${x(index)}\
,${y(latency[arm][point])}`).join(" ");return{...BOX,treatment:line("treatment"),control:line("control"),across:CURVE.map((label,index)=>({x:x(index),label})).filter((_,index)=>index%2===0),up:[least*
1.1,Math.sqrt(least*most),most/1.1].map(ns=>({y:y(ns),label:figure(ns)}))}}export{forestOf,curvesOf};
