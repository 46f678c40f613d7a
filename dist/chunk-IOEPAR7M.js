import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{render}from"./chunk-73QWYJKP.js";import{CONFIG_PATH,Config,MAX_SHARDS}from"./chunk-6Q6XSQ4Q.js";function describeSettings(){return Object.entries(Config.shape).map(([name,schema])=>({name,default:JSON.stringify(schema.parse(void 0)),description:schema.description??""}))}var IDLE_EDIT_SUFFIX="${{\
 github.event.action == 'edited' && !github.event.changes.base.ref && '-edit' || '' }}";function workflowFiles(action,scan,runsOn="ubuntu-latest",{lfs=!1,cacheMode=!0}={}){let context={action,runsOn,lfs,
cacheMode,idleEditSuffix:IDLE_EDIT_SUFFIX,lshazUrl:LSHAZ_URL,scan:JSON.stringify(scan??"lshaz-scan.json"),scanCommand:scan===void 0,shards:MAX_SHARDS,open:"{{"};return{...Object.fromEntries(["hazlab.y\
ml","hazlab-perf.yml","hazlab-bot.yml"].map(name=>[`.github/workflows/${name}`,render(`workflows/${name}`,context)])),[CONFIG_PATH]:render("workflows/config.yml",{settings:describeSettings()})}}var LSHAZ_URL="\
https://github.com/abokhalill/lshaz";export{IDLE_EDIT_SUFFIX,workflowFiles,LSHAZ_URL};
