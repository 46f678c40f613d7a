import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{render}from"./chunk-YJQBBSFS.js";import{CONFIG_PATH,Config,MAX_SHARDS}from"./chunk-DWH5KN4Y.js";function describeSettings(){return Object.entries(Config.shape).map(([name,schema])=>({name,default:JSON.stringify(schema.parse(void 0)),description:schema.description??""}))}function workflowFiles(action,scan,runsOn="\
ubuntu-latest"){let context={action,runsOn,lshazUrl:LSHAZ_URL,scan:JSON.stringify(scan??"lshaz-scan.json"),scanCommand:scan===void 0,shards:MAX_SHARDS,open:"{{"};return{...Object.fromEntries(["hazlab.\
yml","hazlab-perf.yml","hazlab-bot.yml"].map(name=>[`.github/workflows/${name}`,render(`workflows/${name}`,context)])),[CONFIG_PATH]:render("workflows/config.yml",{settings:describeSettings()})}}var LSHAZ_URL="\
https://github.com/abokhalill/lshaz";export{workflowFiles,LSHAZ_URL};
