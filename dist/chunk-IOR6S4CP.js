import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{traceWorkload}from"./chunk-UE3GUA5E.js";import{Project}from"./chunk-O6O5REFJ.js";import{WORKING_TREE}from"./chunk-V4MQQQAI.js";import{applyChanges}from"./chunk-4JR54HIY.js";
import{cloneTree}from"./chunk-EBMMHWG3.js";async function find({builder,session},variant=WORKING_TREE){let{workspace,workload}=builder,source=workspace.root;return variant.changes.size>0&&(source=workspace.newPath("source"),await cloneTree(workspace.
source,source),applyChanges(source,variant.changes)),traceWorkload(builder,await Project.open(source,workload.build),session,{variant})}export{find};
