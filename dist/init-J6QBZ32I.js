import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{CONFIG_PATH,Config,MAX_SHARDS}from"./chunk-2JXYIFN7.js";import"./chunk-SOAVFAC2.js";import"./chunk-6R7L77O5.js";import"./chunk-XHKT6BJV.js";import{execute}from"./chunk-NZ2LS4EA.js";
import{render}from"./chunk-Y6K32LSM.js";import"./chunk-EHQTDSPE.js";import"./chunk-QG3JRVXY.js";import"./chunk-NJDQRHHK.js";import"./chunk-E3QQPSUI.js";import{print,warn}from"./chunk-CKWBHX4X.js";
import{wrap,writeAtomically}from"./chunk-CFMG35XB.js";import"./chunk-BKPXIJ6M.js";import"./chunk-NTJJ6W6Y.js";import"./chunk-PSZJSOZM.js";import"./chunk-BB3WSJ2S.js";import"./chunk-7XVGWBH5.js";
import{UserError}from"./chunk-B6CESKI3.js";import"./chunk-EODZYRHK.js";import{existsSync,readFileSync}from"node:fs";import{join}from"node:path";function describeSettings(){return Object.entries(Config.shape).map(([name,schema])=>({name,default:JSON.stringify(schema.parse(void 0)),description:schema.description??""}))}function workflowFiles(action,scan){
let context={action,scan:JSON.stringify(scan??"lshaz-scan.json"),scanCommand:scan===void 0,shards:MAX_SHARDS,open:"{{"};return{...Object.fromEntries(["hazlab.yml","hazlab-perf.yml","hazlab-bot.yml"].map(
name=>[`.github/workflows/${name}`,render(`workflows/${name}`,context)])),[CONFIG_PATH]:render("workflows/config.yml",{settings:describeSettings()})}}async function init(options){let action=options.action??`${await ownerOf(options.dir)}/hazlab@main`;if(!/^([\w.-]+\/[\w./-]+@[\w./-]+|\.\/[\w./-]*)$/.test(action))throw new UserError(`--action is "${action}\
". Write it as owner/repository@ref.`);if(options.scan?.includes("${{"))throw new UserError(`--scan is "${options.scan}". Give a plain path.`);for(let[path,text]of Object.entries(workflowFiles(action,
options.scan))){let target=join(options.dir,path),differs=existsSync(target)&&readFileSync(target,"utf8")!==text;differs&&path===CONFIG_PATH?print(`kept   ${path}`):differs&&!options.force?warn(`${path}\
 has other content and is left as it is. --force replaces it.`):(writeAtomically(target,text),print(`wrote  ${path}`))}let steps=[...options.action?[]:[`The workflows use ${action}. Put a copy of hazl\
ab there, or run this again with --force --action OWNER/REPO@REF.`],...options.scan?[]:["In .github/workflows/hazlab.yml, add the steps that install lshaz."],'Give a self-hosted runner the label "hazl\
ab", and run `hazlab doctor` on it.',"Merge these files into the default branch. GitHub starts a dispatched workflow only from there."];return print(["","Next:",...steps.map((step,index)=>`${index+1}.\
 ${wrap(step,"   ").trimStart()}`)].join(`
`)),0}async function ownerOf(directory){let{stdout}=await execute("git",["-C",directory,"remote","get-url","origin"],{seconds:10});return/^(?:\w+:\/\/[^/]+\/|[\w.-]+@[\w.-]+:)([\w-]+)\/[^/]+$/.exec(stdout.
trim())?.[1]??"YOUR_ORG"}export{init};
