import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{measureExperiment}from"./chunk-MTS37YU5.js";import{Builder}from"./chunk-QFTIZR3B.js";function builderFor(workspace,workload,{budgetSeconds,deadline},session){let onBuild=name=>session.progress?.step?.(`${workload.name}: building ${name}`);return new Builder(workspace,workload,{runSeconds:Math.
max(30,budgetSeconds),deadline,onBuild})}async function compareTrees(builder,trees,limits,gateSize,session){return await builder.test(await builder.build(trees.treatment)),measureExperiment("program",
{builder,...trees,...limits,gateSize,label:builder.workload.name},session)}export{builderFor,compareTrees};
