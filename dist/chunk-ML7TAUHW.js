import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
function count(n,noun,plural=`${noun}s`){return`${grouped(n)} ${n===1?noun:plural}`}function grouped(n){return String(Math.round(n)).replace(/\B(?=(\d{3})+$)/g,",")}function bytes(n){let units=["B","K\
iB","MiB","GiB","TiB"],power=Math.max(0,Math.min(units.length-1,Math.floor(Math.log2(n)/10)));return`${Number((n/1024**power).toFixed(1))} ${units[power]}`}function percent(share){let value=share*100;
return`${Math.abs(value)<9.95?Number(value.toFixed(1)):grouped(value)}%`}function change(effect){let size=percent(Math.abs(effect));return size==="0%"?size:`${effect<0?"-":"+"}${size}`}function figure(n){
return Math.abs(n)>=1e3?grouped(n):String(Number(n.toPrecision(3)))}function clip(text,length){return text.length<=length?text:`${text.slice(0,length-1).replace(/[\ud800-\udbff]$/,"")}\u2026`}function list(items){
return items.length<2?items.join(""):`${items.slice(0,-1).join(", ")} and ${items.at(-1)}`}function sentence(text){return`${text.charAt(0).toUpperCase()}${text.slice(1)}.`}export{count,grouped,bytes,percent,change,figure,clip,list,sentence};
