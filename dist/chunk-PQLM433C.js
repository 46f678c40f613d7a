import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{CONFIG_PATH,workloadsOf}from"./chunk-VNGDQEF6.js";import{UNNAMED_WORKLOAD,Workload}from"./chunk-ZXQEJF55.js";import{numberOption}from"./chunk-AVIONOEZ.js";import{choose}from"./chunk-MTYS6RV2.js";
import{validate}from"./chunk-UAPO6GSI.js";import{unique}from"./chunk-WQRQDF27.js";import{UserError}from"./chunk-BQZBOAU4.js";function workloadsNamed(options,settings){let{build,run,metric,better,test,minEffect}=options,given=Object.entries({build,run,metric,better,test,"min-effect":minEffect}).filter(([,value])=>value!==void 0),
known=workloadsOf(settings);if(options.workload&&known.length===0)throw new UserError(`There is no workload ${options.workload[0]}: ${CONFIG_PATH} has no \`workloads\`. Add them, or give --build and --r\
un.`);let names=unique((options.workload??[]).map(name=>choose("workload",name,known.map(each=>each.name))));if(names.length===0&&given.length===0)return[];if(names.length===0&&run===void 0)throw new UserError(
`--${given[0]?.[0]} describes a workload, which also needs --run: the command to time.`);return(names.length>0?known.filter(({name})=>names.includes(name)):[{name:UNNAMED_WORKLOAD}]).map(base=>validate(
Workload,{...base,...Object.fromEntries(given)},"The workload","docs/workloads.md describes its options."))}function deadlineOf({timeBudget},otherwise=1/0){return 1e3*(timeBudget===void 0?otherwise:numberOption(
"--time-budget",timeBudget,1,604800))}export{workloadsNamed,deadlineOf};
