import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{traceWorkload}from"./chunk-WROZFK7W.js";import{Project}from"./chunk-WXDSOUDJ.js";import{WORKING_TREE}from"./chunk-5KNHJ7EG.js";import{applyChanges}from"./chunk-VCBTUUFU.js";
import{cloneTree}from"./chunk-KQ5YPD7M.js";async function find({builder,session},variant=WORKING_TREE){let{workspace,workload}=builder,source=workspace.root;return variant.changes.size>0&&(source=workspace.newPath("source"),await cloneTree(workspace.
source,source),applyChanges(source,variant.changes)),traceWorkload(builder,await Project.open(source,workload.build),session,{variant})}export{find};
