import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{TERMINAL,amountText,differenceOf,explanationPassages,matchByName,passageText,readableName}from"./chunk-KGU5SYUE.js";import{differentialFlameGraph}from"./chunk-KSMWIJ5R.js";import"./chunk-F3QDVBBY.js";
import{byEvent,mainEvent}from"./chunk-WQJNKQU7.js";import"./chunk-FN24LROS.js";import"./chunk-7R5ZQJC3.js";import"./chunk-Q3V222TT.js";import"./chunk-73QWYJKP.js";import"./chunk-XZRKNECY.js";
import"./chunk-E6IAYBST.js";import"./chunk-XCH4KTX3.js";import"./chunk-GNP624RQ.js";import"./chunk-26DHXUMV.js";import"./chunk-N4DUGFGS.js";import{emit,emitJson}from"./chunk-YEF2QZCS.js";
import{wrap}from"./chunk-4DNHCS4V.js";import"./chunk-HXBDDRVL.js";import"./chunk-GCUEACK3.js";import"./chunk-SBPCMMTT.js";import"./chunk-6VBZTIQG.js";import{sum}from"./chunk-ACGPKJJ5.js";
import{change,clip}from"./chunk-6HJAWYMJ.js";import{UserError}from"./chunk-ZPCWBZDT.js";import"./chunk-EODZYRHK.js";import{basename}from"node:path";var KERNEL=/kallsyms|vmlinu[xz]|\.ko(\.\w+)?$|^\[kernel/,SYSTEM_OBJECT=/^\[|^(\/usr)?\/lib(64)?\/|^(lib(c|m|pthread|dl|stdc\+\+|c\+\+|gcc_s|g?omp|\w*malloc\w*)|ld)[-.]/,SYSTEM_SYMBOL=/^(std|__gnu_cxx)::|^\[?unknown|^0x|^_start$|^__libc_/;
function isKernel({object,symbol}){return KERNEL.test(object)||symbol.endsWith("_[k]")}function isOwn(frame){let isSystems=[frame.object,basename(frame.object)].some(name=>SYSTEM_OBJECT.test(name));return!isKernel(
frame)&&!isSystems&&!SYSTEM_SYMBOL.test(readableName(frame.symbol))}function profileOfStacks(stacks,scale){let costs=stacks.map(({frames,period,samples})=>{let first=frames.findIndex(isOwn),[leaf,callee]=[
frames[0],frames[first-1]],named=first<0?frames.slice(0,1):frames.filter(isOwn);return{measure:"time",activity:leaf&&isKernel(leaf)?"kernel":first===0?"code":"library",call:callee?readableName(callee.
symbol):"",frames:named.map(({symbol,source})=>{let[,file="",line=0]=/^([^?].*):([1-9]\d*)/.exec(source)??[];return{name:readableName(symbol)||symbol,file,line:Number(line)}}),amounts:[period*scale],variance:(period*
scale)**2/Math.max(1,samples)}});return{costs,gaps:[],seconds:[sum(costs.flatMap(({amounts})=>amounts))]}}var ONE_RUN="Each file is one run, so only the noise of sampling is allowed for. `hazlab compare` also measures the noise between runs.";function emitDifference(samples,format,output){if(format==="fol\
ded")throw new UserError("--format folded shows one profile. For two, give text, json or svg.");let[event,later]=mainEvent(samples.candidate),plainName=name=>name.replace(/:[a-zA-Z]+$/,""),[,earlier]=[
...byEvent(samples.baseline)].find(([name])=>plainName(name)===plainName(event))??[];if(!earlier||later.length===0)throw new UserError(`The two profiles must both have samples of one event, and only o\
ne has ${clip(event,80)||"any"}. Record both with the same \`perf record -e\`, or choose with --event.`);let isClock=/^(cpu|task)-clock/.test(event)&&[...earlier,...later].every(({period,samples:samples2})=>period>
samples2),[unit,scale]=isClock?["s",1e-9]:[event,1],profiles={baseline:profileOfStacks(earlier,scale),candidate:profileOfStacks(later,scale)},[before=0,now=0]=[profiles.baseline.seconds[0],profiles.candidate.
seconds[0]],direction=now>=before?"slower":"faster",{entries,seconds,...explanation}=differenceOf(profiles,matchByName,direction),amount=value=>amountText(value,unit);if(format==="json")emitJson({event,
unit,totals:seconds,...explanation},output);else if(format==="svg")emit(differentialFlameGraph(entries,direction,amount).trimEnd(),output);else{let total=`${event}: ${amount(now)} against ${amount(before)}\
 (${change(now/before-1)}), the second file against the first.`,passages=explanationPassages({...explanation,seconds},TERMINAL,unit).map(passageText);emit([wrap(total),...passages,wrap(ONE_RUN)].join(
`

`),output)}}export{emitDifference};
