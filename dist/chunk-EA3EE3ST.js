import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{traceWorkload}from"./chunk-N33PZUYP.js";import{Project}from"./chunk-6UL2CM57.js";import{WORKING_TREE}from"./chunk-GTMJCM6G.js";import{applyChanges}from"./chunk-HUQWWLLB.js";
import{cloneTree}from"./chunk-KQ5YPD7M.js";async function find({builder,session},variant=WORKING_TREE){let{workspace,workload}=builder,source=workspace.root;return variant.changes.size>0&&(source=workspace.newPath("source"),await cloneTree(workspace.
source,source),applyChanges(source,variant.changes)),traceWorkload(builder,await Project.open(source,workload.build),session,{variant})}export{find};
