import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{measureOptions,untilInterrupted}from"./chunk-RTMCDAY5.js";import{Session,place}from"./chunk-YDBYCPEZ.js";import"./chunk-DBPK6NFF.js";import"./chunk-YLIE7O65.js";import{FOREIGN_TAIL,
describeIntruders}from"./chunk-QFHJTVHV.js";import"./chunk-6VV2PEAV.js";import"./chunk-HAGHUTYB.js";import{cpuIdOf,systemAt}from"./chunk-WZAOD537.js";import"./chunk-MBP6B3CR.js";
import{median}from"./chunk-ZSNIUT4R.js";import"./chunk-NZ2LS4EA.js";import{sourcesOf,writeBundle,writeFiles}from"./chunk-OVB753OT.js";import"./chunk-Z7H3M2XY.js";import"./chunk-HL2TEXXM.js";
import"./chunk-OLCTN7SK.js";import"./chunk-GISAQ376.js";import{PERCENTILES}from"./chunk-F6OEQPQL.js";import{experimentOf,falseSharing,partOf}from"./chunk-TFSM3YW2.js";import"./chunk-J3ERVYLG.js";
import{CPUS,skuOf}from"./chunk-E3QQPSUI.js";import{emitJson,print}from"./chunk-Y6K4NZAW.js";import{wrap}from"./chunk-5NCROQKU.js";import"./chunk-BKPXIJ6M.js";import"./chunk-FJKIMEDG.js";
import"./chunk-KHQNLM5E.js";import{Evidence}from"./chunk-NTEBD72Q.js";import{unique}from"./chunk-JMIX6TXB.js";import{count,figure,list,percent}from"./chunk-7XVGWBH5.js";import"./chunk-BMFABFOM.js";
import"./chunk-EODZYRHK.js";import{mkdtempSync,rmSync}from"node:fs";import{tmpdir}from"node:os";import{join}from"node:path";var INTRUDER_MS=20;function check(name,good,otherwise,detail,fix){return good?{name,status:"ok",detail}:{name,status:otherwise,detail,fix}}function hostChecks(system,topology,host,preferences){let pair=place(
topology,{threads:2,remoteNode:!1},preferences),remote=place(topology,{threads:1,remoteNode:!0},preferences),hugePages=/\[(\w+)\]/.exec(system("/sys/kernel/mm/transparent_hugepage/enabled")??"")?.[1]??
"absent",isolated=topology.cpus.filter(cpu=>cpu.isolated).length,intel=system("/sys/devices/system/cpu/intel_pstate/no_turbo")!==void 0,unseen=host.virtualMachine?"Set it on the hypervisor.":"Set it i\
n the firmware.";return[check("contention",typeof pair!="string","gap",typeof pair=="string"?pair:`Two-thread experiments run on CPUs ${pair.cores.join(" and ")}.`,"Give the runner two physical cores \
and no CPU limit."),check("NUMA",typeof remote!="string","gap",typeof remote=="string"?`FL060 is unmeasurable. ${remote}`:`FL060 reads from node ${remote.remoteNode}.`,"Use a two-socket host; `numactl\
 --hardware` lists its nodes."),check("huge pages",hugePages==="always"||hugePages==="madvise","gap",`FL070 needs transparent huge pages, which are ${hugePages}.`,"echo madvise | sudo tee /sys/kernel/\
mm/transparent_hugepage/enabled"),check("governor",host.governor==="performance","note",`The frequency governor is ${host.governor??"not visible"}.`,host.governor?"sudo cpupower frequency-set -g perfo\
rmance":unseen),check("turbo",host.turbo===!1,"note",`Turbo is ${host.turbo===null?"not visible":host.turbo?"on":"off"}.`,host.turbo===null?unseen:`echo ${Number(intel)} | sudo tee /sys/devices/system\
/cpu/${intel?"intel_pstate/no_turbo":"cpufreq/boost"}`),check("SMT",host.smt!==!0,"note",host.smt?"SMT is on, so a sibling can disturb a measured core.":"No SMT siblings are visible.","echo off | sudo\
 tee /sys/devices/system/cpu/smt/control"),check("isolation",isolated>0,"note",`${count(isolated,"CPU")} isolated from the scheduler.`,"Boot with isolcpus= and nohz_full= naming two cores."),check("ba\
re metal",!host.virtualMachine,"note",host.virtualMachine?"This is a VM: how far apart its cores are can change between runs, and with it what contention costs.":"No hypervisor is visible.","Use bare \
metal, or pin the vCPUs.")]}function noiseChecks(result,intruders){let{verdict,reason,pairs,seconds,latency,clockStepNs}=result,summary=result.effect?`${verdict} after ${count(pairs,"pair")} in ${seconds.
toFixed(1)} s. A typical pair differs by ${percent(spreadOf(result))}.`:`${verdict}. ${reason}`,quiet=intruders!==void 0&&(intruders[0]?.runtimeMs??0)<INTRUDER_MS;return[{name:"clock",status:"ok",detail:`\
It steps by about ${clockStepNs} ns.`},check("noise",verdict==="refuted","note",`Identical arms: ${summary}`,"Stop other work on this host, and mend the notes here."),...latency?[tailCheck(latency.control)]:
[],check("intruders",quiet,"note",describeIntruders(intruders),intruders?"Stop that task, or move it: taskset -pc CPUS TID":"sudo hazlab doctor")]}function tailCheck(curve){let detail=`Steady work's t\
ail over its median: ${PERCENTILES.map(point=>`${point} ${figure(curve[point]/curve.p50)}`).join(", ")}. Above ${FOREIGN_TAIL}, that percentile measures interruptions.`;return check("tails",curve["p99\
.9"]<FOREIGN_TAIL*curve.p50,"note",detail,"Keep to p99, or isolate the cores.")}function spreadOf({rawPairs}){return median(rawPairs.map(({treatment,control})=>Math.abs(treatment.ns/control.ns-1)))}async function examine(session,system){
let directory=mkdtempSync(join(tmpdir(),"hazlab-"));try{let steady=new Evidence({thread_escape:"false",in_loop_write_sites:"0"}),experiment=experimentOf(falseSharing.name,[partOf(falseSharing,steady)]),
bundle=writeBundle(directory,{experiment,hypotheses:[]},"generic");writeFiles(bundle.directory,{"src/treatment.cpp":sourcesOf(experiment)["src/control.cpp"]??""});let result=await session.measure(bundle),
{host}=result,checks=result.stopped?[{name:"noise",status:"gap",detail:result.reason}]:noiseChecks(result,await session.watch(bundle,result)),{access}=await session.perf(),sku=skuOf(cpuIdOf(system)),recordings=unique(
[CPUS[sku].c2c&&"c2c",CPUS[sku].branches&&"branch stacks"].flatMap(name=>name||[])),perfCheck=(name,gap,fine)=>({name,status:gap?"note":"ok",detail:gap??fine});return{host,checks:[{name:"compiler",status:"\
ok",detail:host.compiler},...checks,...hostChecks(system,session.topology,host,session.preferences),perfCheck("counters",access.counting??access.hardware,`Hardware events are planned for ${sku}${recordings.
length>0?`, with ${list(recordings)}`:""}.`),...access.counting?[]:[perfCheck("tracepoints",access.tracepoints,"System calls are counted.")]]}}finally{rmSync(directory,{recursive:!0,force:!0})}}var MARGIN=19;async function doctor({json,cores}){let measuring=measureOptions({cores,budget:"5",counters:!1,failOn:"never"},1),status=2;return await untilInterrupted(measuring.signal,async()=>{let{host,
checks}=await Session.open(measuring,session=>examine(session,systemAt()));if(status=checks.some(({name,status:each})=>name==="noise"&&each==="gap")?2:0,json)return emitJson({host,checks});let lines=checks.
map(({name,status:each,detail,fix})=>{let text=wrap(fix?`${detail}
Fix: ${fix}`:detail," ".repeat(MARGIN));return`${each.padEnd(6)}${name}`.padEnd(MARGIN)+text.slice(MARGIN)}),closing=`${count(checks.filter(check2=>check2.status==="gap").length,"gap")}. A gap is some\
thing that this host cannot measure; a note costs time or detail.`;print([wrap(`${host.cpu} (${host.cpuFamily}), Linux ${host.kernel}`),"",...lines,"",wrap(closing)].join(`
`))}),status}export{doctor};
