import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{busySeconds,pin}from"./chunk-BAOBOJMH.js";import{count,figure}from"./chunk-6HJAWYMJ.js";var TICK_SECONDS=.01;function watchCrowding({system,topology,preferences}){let cpus=preferences.cores??topology.cpus.map(({id})=>id),[busyBefore,usedBefore]=[busySeconds(system,cpus),process.cpuUsage()];
return(seconds,ownSeconds)=>{let pinning=pin(topology,{threads:2,remoteNode:!1},preferences);if(typeof pinning=="string")return`The program has several threads, which cannot contend here. ${pinning}`;
let{user,system:kernel}=process.cpuUsage(usedBefore),others=(busySeconds(system,cpus)-busyBefore-TICK_SECONDS*cpus.length-ownSeconds-(user+kernel)/1e6)/seconds;return others>.5&&cpus.length-others<Math.
max(2,ownSeconds/seconds)?`Other processes kept ${figure(others)} of ${count(cpus.length,"CPU")} busy, which can hide contention between the program's threads. Stop them, or choose idle cores with --c\
ores.`:void 0}}export{watchCrowding};
