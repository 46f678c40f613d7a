import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{measureOptions,untilInterrupted}from"./chunk-XNN5FYFJ.js";import{measureExperiment,withSession}from"./chunk-RKPBMGXO.js";import"./chunk-FRLLT5LF.js";import"./chunk-JZS43GYO.js";
import"./chunk-P6F5FXQV.js";import"./chunk-D22MY5EG.js";import{intrudersOf,perfOf,place}from"./chunk-LCRKUQLH.js";import{FOREIGN_TAIL}from"./chunk-EHMU2Q3O.js";import"./chunk-UKY2DKXW.js";
import"./chunk-FQXMNWGO.js";import{sourcesOf,writeBundle}from"./chunk-YY7K5L6I.js";import"./chunk-PTCOLAJ6.js";import"./chunk-KJVYQR5J.js";import"./chunk-J2NRJWEE.js";import"./chunk-BIGEWKT2.js";
import{cpuIdOf,describeIntruders}from"./chunk-VCRP6ACA.js";import"./chunk-IFLRWVL4.js";import"./chunk-GHTR66IA.js";import"./chunk-Y7RMTCDM.js";import{PERCENTILES}from"./chunk-ZFOZOLJY.js";
import"./chunk-DZFX3YGB.js";import{experimentOf,falseSharing,partOf}from"./chunk-VE2YIPTI.js";import{CPUS,median,skuOf}from"./chunk-KIHWGGLD.js";import"./chunk-WQXVB5TZ.js";import{
emitJson,print}from"./chunk-XSIC343E.js";import{wrap}from"./chunk-DL43Z772.js";import{writeFiles}from"./chunk-52E5FMBJ.js";import"./chunk-HXBDDRVL.js";import"./chunk-MDUYEPWJ.js";
import"./chunk-VNH5CUKT.js";import{Evidence}from"./chunk-W6XG4UK2.js";import{unique}from"./chunk-XIS7SCKW.js";import{count,figure,list,percent}from"./chunk-ML7TAUHW.js";import"./chunk-BQZBOAU4.js";
import"./chunk-EODZYRHK.js";import{mkdtempSync,rmSync}from"node:fs";import{tmpdir}from"node:os";import{join}from"node:path";function check(name,good,otherwise,detail,fix){return good?{name,status:"ok",detail}:{name,status:otherwise,detail,fix}}function hostChecks(system,topology,host,preferences){let pair=place(topology,{threads:2,
remoteNode:!1},preferences),remote=place(topology,{threads:1,remoteNode:!0},preferences),hugePages=/\[(\w+)\]/.exec(system("/sys/kernel/mm/transparent_hugepage/enabled")??"")?.[1]??"absent",isolated=topology.
cpus.filter(cpu=>cpu.isolated).length,intel=system("/sys/devices/system/cpu/intel_pstate/no_turbo")!==void 0,unseen=host.virtualMachine?"Set it on the hypervisor.":"Set it in the firmware.";return[check(
"contention",typeof pair!="string","gap",typeof pair=="string"?pair:`Two-thread experiments run on CPUs ${pair.cores.join(" and ")}.`,"Give the runner two physical cores and no CPU limit."),check("NUM\
A",typeof remote!="string","gap",typeof remote=="string"?`FL060 is unmeasurable. ${remote}`:`FL060 reads from node ${remote.remoteNode}.`,"Use a two-socket host; `numactl --hardware` lists its nodes."),
check("huge pages",hugePages==="always"||hugePages==="madvise","gap",`FL070 needs transparent huge pages, which are ${hugePages}.`,"echo madvise | sudo tee /sys/kernel/mm/transparent_hugepage/enabled"),
check("governor",host.governor==="performance","note",`The frequency governor is ${host.governor??"not visible"}.`,host.governor?"sudo cpupower frequency-set -g performance":unseen),check("turbo",host.
turbo===!1,"note",`Turbo is ${host.turbo===null?"not visible":host.turbo?"on":"off"}.`,host.turbo===null?unseen:`echo ${Number(intel)} | sudo tee /sys/devices/system/cpu/${intel?"intel_pstate/no_turbo":
"cpufreq/boost"}`),check("SMT",host.smt!==!0,"note",host.smt?"SMT is on, so a sibling can disturb a measured core.":"No SMT siblings are visible.","echo off | sudo tee /sys/devices/system/cpu/smt/cont\
rol"),check("isolation",isolated>0,"note",`${count(isolated,"CPU")} isolated from the scheduler.`,"Boot with isolcpus= and nohz_full= naming two cores."),check("bare metal",!host.virtualMachine,"note",
host.virtualMachine?"This is a VM: how far apart its cores are can change between runs, and with it what contention costs.":"No hypervisor is visible.","Use bare metal, or pin the vCPUs.")]}var INTRUDER_MS=20;function noiseChecks(result,intruders){let{verdict,reason,pairs,seconds,latency,clockStepNs}=result,summary=result.effect?`${verdict} after ${count(pairs,"pair")} in ${seconds.toFixed(
1)} s. A typical pair differs by ${percent(spreadOf(result))}.`:`${verdict}. ${reason}`,quiet=intruders!==void 0&&(intruders[0]?.runtimeMs??0)<INTRUDER_MS;return[{name:"clock",status:"ok",detail:`It s\
teps by about ${clockStepNs} ns.`},check("noise",verdict==="refuted","note",`Identical arms: ${summary}`,"Stop other work on this host, and mend the notes here."),...latency?[tailCheck(latency.control)]:
[],check("intruders",quiet,"note",describeIntruders(intruders),intruders?"Stop that task, or move it: taskset -pc CPUS TID":"sudo hazlab doctor")]}function tailCheck(curve){let detail=`Steady work's t\
ail over its median: ${PERCENTILES.map(point=>`${point} ${figure(curve[point]/curve.p50)}`).join(", ")}. Above ${FOREIGN_TAIL}, that percentile measures interruptions.`;return check("tails",curve["p99\
.9"]<FOREIGN_TAIL*curve.p50,"note",detail,"Keep to p99, or isolate the cores.")}function spreadOf({rawPairs}){return median(rawPairs.map(({treatment,control})=>Math.abs(treatment.ns/control.ns-1)))}async function examine(session){
let{system}=session,directory=mkdtempSync(join(tmpdir(),"hazlab-"));try{let steady=new Evidence({thread_escape:"false",in_loop_write_sites:"0"}),experiment=experimentOf(falseSharing.name,[partOf(falseSharing,
steady)]),bundle=writeBundle(directory,{experiment,hypotheses:[]},"generic");writeFiles(bundle.directory,{"src/treatment.cpp":sourcesOf(experiment)["src/control.cpp"]??""});let result=await measureExperiment(
"model",bundle,session),{host}=result,checks=result.stopped?[{name:"noise",status:"gap",detail:result.reason}]:noiseChecks(result,await intrudersOf(bundle,result,session)),{access}=await perfOf(session),
sku=skuOf(cpuIdOf(system)),recordings=unique([CPUS[sku].c2c&&"c2c",CPUS[sku].branches&&"branch stacks"].flatMap(name=>name||[])),perfCheck=(name,gap,fine)=>({name,status:gap?"note":"ok",detail:gap??fine});
return{host,checks:[{name:"compiler",status:"ok",detail:host.compiler},...checks,...hostChecks(system,session.topology,host,session.preferences),perfCheck("counters",access.counting??access.hardware,`\
Hardware events are planned for ${sku}${recordings.length>0?`, with ${list(recordings)}`:""}.`),...access.counting?[]:[perfCheck("tracepoints",access.tracepoints,"System calls are counted.")]]}}finally{
rmSync(directory,{recursive:!0,force:!0})}}var MARGIN=19;async function doctor({json,cores}){let measuring=measureOptions({cores,budget:"5",counters:!1,failOn:"never"},1),status=2;return await untilInterrupted(measuring.signal,async()=>{let{host,
checks}=await withSession(measuring,examine);if(status=checks.some(({name,status:each})=>name==="noise"&&each==="gap")?2:0,json)return emitJson({host,checks});let lines=checks.map(({name,status:each,detail,
fix})=>{let text=wrap(fix?`${detail}
Fix: ${fix}`:detail," ".repeat(MARGIN));return`${each.padEnd(6)}${name}`.padEnd(MARGIN)+text.slice(MARGIN)}),closing=`${count(checks.filter(check2=>check2.status==="gap").length,"gap")}. A gap is some\
thing that this host cannot measure; a note costs time or detail.`;print([wrap(`${host.cpu} (${host.cpuFamily}), Linux ${host.kernel}`),"",...lines,"",wrap(closing)].join(`
`))}),status}export{doctor};
