import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{Gauges,Rounds,alphaOf,blindnessOf,directionOf,slowdownOf}from"./chunk-XZRKNECY.js";import{ARMS}from"./chunk-XCH4KTX3.js";import{median}from"./chunk-26DHXUMV.js";import{unique}from"./chunk-ACGPKJJ5.js";var HANG=10,ProgramArms=class{constructor(builder,builds,options){this.builder=builder;this.builds=builds;this.options=options;this.label=options.label,this.gauges=new Gauges(builder.workload,builds),
this.metrics=this.gauges.metrics;let ofBuilds=ARMS.flatMap(arm=>builds[arm].caveats);this.caveats=unique([...this.gauges.caveats,...ofBuilds]).slice(0,20),this.peaks={treatment:[builds.treatment.trial.
peakBytes],control:[builds.control.trial.peakBytes]}}builder;builds;options;label;metrics;caveats;cpuSeconds=0;rounds=new Rounds;gauges;peaks;pairs=0;get footprint(){let[treatment,control]=ARMS.map(arm=>this.
builds[arm].trial.programBytes);return{peakMemory:{treatment:median(this.peaks.treatment),control:median(this.peaks.control)},programSize:treatment&&control?{treatment,control}:null}}get hangSeconds(){
return HANG*Math.max(1,...ARMS.map(arm=>this.builds[arm].trial.seconds))}async beforePair(){this.pairs%(this.pairs<16?4:16)===0&&await this.options.probe?.sample()}async runArm(arm,seed){let build=this.
builds[arm],exit=await this.builder.run(build,this.hangSeconds,{index:this.rounds.layoutOf(this.pairs),seed});return this.cpuSeconds+=exit.cpuSeconds,this.peaks[arm].push(exit.peakBytes),exit}guardPair(first,runs){
return this.gauges.add(runs,{first,disturbed:!1,placement:this.rounds.layoutOf(this.pairs++)})}effects(){let alpha=alphaOf({metrics:this.metrics,gateSize:this.options.gateSize});return this.metrics.map(
metric=>slowdownOf(metric,alpha))}isAnswered(){let effects=this.effects(),live=this.metrics.flatMap((metric,index)=>metric.failure?[]:{...metric,effect:effects[index]??null}),isHopeless=metric=>metric.
rawPairs.length>=30&&blindnessOf(metric)!==void 0;return this.options.isEnough?this.options.isEnough(live)||live.every(isHopeless):live.every(metric=>directionOf(metric.effect,metric.threshold)||isHopeless(
metric))}};export{ProgramArms};
