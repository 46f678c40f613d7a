import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{measureOptions,untilInterrupted}from"./chunk-VD6ZCMGY.js";import{Session,describeIntruders,place}from"./chunk-G3URKZ2F.js";import"./chunk-OYOE2KK6.js";import"./chunk-MKGO6GMZ.js";
import"./chunk-WUSYRGNJ.js";import"./chunk-XKQAXLOS.js";import"./chunk-O4OTJS2E.js";import{cpuIdOf,systemAt}from"./chunk-5SWGMORV.js";import"./chunk-YH4DEJAW.js";import{median}from"./chunk-J3W4LRX5.js";
import"./chunk-NZ2LS4EA.js";import{sourcesOf,writeBundle,writeFiles}from"./chunk-KE5XOH2O.js";import"./chunk-HJLLNNNO.js";import"./chunk-JOPEQ6HU.js";import"./chunk-RHPGLZOV.js";
import"./chunk-GISAQ376.js";import"./chunk-F6OEQPQL.js";import{experimentOf,falseSharing,partOf}from"./chunk-3DUHPO3V.js";import"./chunk-NN2UUVLF.js";import{CPUS,skuOf}from"./chunk-E3QQPSUI.js";
import{emitJson,print}from"./chunk-ERQBBKS5.js";import{wrap}from"./chunk-EMGZJB5B.js";import"./chunk-DBKQEEFX.js";import"./chunk-5O4PK5VJ.js";import"./chunk-UN3ROKCH.js";
import{Evidence}from"./chunk-ZAWT4ZP5.js";import{unique}from"./chunk-4PZP2PRQ.js";import{count,figure,list,percent}from"./chunk-7XVGWBH5.js";import"./chunk-U5NTJC3R.js";import{mkdtempSync,rmSync}from"node:fs";import{tmpdir}from"node:os";import{join}from"node:path";function check(name,good,otherwise,detail,fix){return good?{name,status:"ok",detail}:{name,status:otherwise,detail,fix}}function hostChecks(system,topology,host){let pair=place(topology,{threads:2,remoteNode:!1}),
remote=place(topology,{threads:1,remoteNode:!0}),hugePages=/\[(\w+)\]/.exec(system("/sys/kernel/mm/transparent_hugepage/enabled")??"")?.[1]??"absent",isolated=topology.cpus.filter(cpu=>cpu.isolated).length,
intel=system("/sys/devices/system/cpu/intel_pstate/no_turbo")!==void 0,unseen=host.virtualMachine?"Set it on the hypervisor.":"Set it in the firmware.";return[check("contention",typeof pair!="string",
"gap",typeof pair=="string"?pair:`Two-thread experiments run on CPUs ${pair.cores.join(" and ")}.`,"Give the runner two physical cores and no CPU limit."),check("NUMA",typeof remote!="string","gap",typeof remote==
"string"?`FL060 is unmeasurable. ${remote}`:`FL060 reads from node ${remote.remoteNode}.`,"Use a two-socket host; `numactl --hardware` lists its nodes."),check("huge pages",hugePages==="always"||hugePages===
"madvise","gap",`FL070 needs transparent huge pages, which are ${hugePages}.`,"echo madvise | sudo tee /sys/kernel/mm/transparent_hugepage/enabled"),check("governor",host.governor==="performance","not\
e",`The frequency governor is ${host.governor??"not visible"}.`,host.governor?"sudo cpupower frequency-set -g performance":unseen),check("turbo",host.turbo===!1,"note",`Turbo is ${host.turbo===null?"n\
ot visible":host.turbo?"on":"off"}.`,host.turbo===null?unseen:`echo ${Number(intel)} | sudo tee /sys/devices/system/cpu/${intel?"intel_pstate/no_turbo":"cpufreq/boost"}`),check("SMT",host.smt!==!0,"no\
te",host.smt?"SMT is on, so a sibling can disturb a measured core.":"No SMT siblings are visible.","echo off | sudo tee /sys/devices/system/cpu/smt/control"),check("isolation",isolated>0,"note",`${count(
isolated,"CPU")} isolated from the scheduler.`,"Boot with isolcpus= and nohz_full= naming two cores."),check("bare metal",!host.virtualMachine,"note",host.virtualMachine?"This is a VM: how far apart i\
ts cores are can change between runs, and with it what contention costs.":"No hypervisor is visible.","Use bare metal, or pin the vCPUs.")]}async function noiseChecks(session,bundle){let result=await session.
measure(bundle),{verdict,pairs,seconds,latency,clockStepNs}=result;if(!latency)return{host:result.host,checks:[{name:"noise",status:"gap",detail:result.reason}]};let tail=point=>`${point} ${figure(latency.
control[point]/latency.control.p50)}`,intruders=await session.watch(bundle,result);return{host:result.host,checks:[{name:"clock",status:"ok",detail:`It steps by about ${clockStepNs} ns.`},check("noise",
verdict==="refuted","note",`Identical arms: ${verdict} after ${count(pairs,"pair")} in ${seconds.toFixed(1)} s. A typical pair differs by ${percent(spreadOf(result))}.`,"Stop other work on this host, \
and mend the notes here."),check("tails",latency.control["p99.9"]<1.5*latency.control.p50,"note",`Steady work's tail over its median: ${tail("p99")}, ${tail("p99.9")}, ${tail("p99.99")}. Above 1.5, th\
at percentile measures interruptions.`,"Keep to p99, or isolate the cores."),check("intruders",(intruders?.[0]?.runtimeMs??0)<20&&intruders!==void 0,"note",describeIntruders(intruders),intruders?"Stop\
 that task, or move it: taskset -pc CPUS TID":"sudo hazlab doctor")]}}function spreadOf({rawPairs}){return median(rawPairs.map(({treatment,control})=>Math.abs(treatment.ns/control.ns-1)))}async function examine(session,system){
let directory=mkdtempSync(join(tmpdir(),"hazlab-"));try{let steady=new Evidence({thread_escape:"false",in_loop_write_sites:"0"}),experiment=experimentOf(falseSharing.name,[partOf(falseSharing,steady)]),
bundle=writeBundle(directory,{experiment,hypotheses:[]},"generic");writeFiles(bundle.directory,{"src/treatment.cpp":sourcesOf(experiment)["src/control.cpp"]??""});let{host,checks}=await noiseChecks(session,
bundle),{access}=await session.perf(),sku=skuOf(cpuIdOf(system)),recordings=unique([CPUS[sku].c2c&&"c2c",CPUS[sku].branches&&"branch stacks"].flatMap(name=>name||[])),perfCheck=(name,gap,fine)=>({name,
status:gap?"note":"ok",detail:gap??fine});return{host,checks:[{name:"compiler",status:"ok",detail:host.compiler},...checks,...hostChecks(system,session.topology,host),perfCheck("counters",access.counting??
access.hardware,`Hardware events are planned for ${sku}${recordings.length>0?`, with ${list(recordings)}`:""}.`),...access.counting?[]:[perfCheck("tracepoints",access.tracepoints,"System calls are cou\
nted.")]]}}finally{rmSync(directory,{recursive:!0,force:!0})}}var MARGIN=19;async function doctor({json,cores}){let measuring=measureOptions({cores,budget:"5",counters:!1,failOn:"never"},1),status=2;return await untilInterrupted(measuring.signal,async()=>{let{host,
checks}=await Session.open(measuring,session=>examine(session,systemAt()));if(status=checks.some(({name,status:each})=>name==="noise"&&each==="gap")?2:0,json)return emitJson({host,checks});let lines=checks.
map(({name,status:each,detail,fix})=>{let text=wrap(fix?`${detail}
Fix: ${fix}`:detail," ".repeat(MARGIN));return`${each.padEnd(6)}${name}`.padEnd(MARGIN)+text.slice(MARGIN)}),closing=`${count(checks.filter(check2=>check2.status==="gap").length,"gap")}. A gap is some\
thing that this host cannot measure; a note costs time or detail.`;print([wrap(`${host.cpu} (${host.cpuFamily}), Linux ${host.kernel}`),"",...lines,"",wrap(closing)].join(`
`))}),status}export{doctor};
