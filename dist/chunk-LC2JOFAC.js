import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{groupBy}from"./chunk-J35QNIUW.js";import{clip,list}from"./chunk-6HJAWYMJ.js";var NAMES={test:"the test",address:"the address sanitiser",undefined:"the undefined-behaviour sanitiser",output:"the comparison of output"};function describeChecks(checks){let having=outcome=>checks.filter(
each=>each.outcome===outcome),names=some=>list(some.map(({name})=>NAMES[name])),explained=(lead,outcome)=>[...groupBy(having(outcome),({detail})=>detail)].map(([detail,some])=>`${lead} ${names(some)}:\
 ${clip(detail.replace(/\s+/g," ").trim(),500).replace(/\.$/,"")}.`);return[...explained("Failed","failed"),...having("passed").length>0?[`Passed ${names(having("passed"))}.`]:[],...explained("Not che\
cked by","skipped")].join(" ")}export{describeChecks};
