import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{describeChecks,forestOf}from"./chunk-M2O4JPDE.js";import{differenceOf,effectOf,effortOf,footprintOf,intervalOf,mediansOf,metricName}from"./chunk-GGKXMDFB.js";import{render}from"./chunk-YWWDT4HY.js";
import{sureSignOf}from"./chunk-NS4CELGJ.js";import{BUILD_FILE,C_SOURCE}from"./chunk-CRZFNN3R.js";import{describeFailure,execute}from"./chunk-SCHD3HR5.js";import{templateText}from"./chunk-7VTMJHVY.js";
import{groupBy,unique}from"./chunk-TJAYNSZO.js";import{heading,wrap}from"./chunk-4DNHCS4V.js";import{code,markdown,plain}from"./chunk-HXBDDRVL.js";import{change,clip,count,percent,sentence}from"./chunk-6HJAWYMJ.js";
import{UserError}from"./chunk-BQZBOAU4.js";import{existsSync,lstatSync,mkdtempSync,readFileSync,readlinkSync}from"node:fs";import{basename,dirname,join}from"node:path";var SUBMODULE="160000";async function changesToCommit(root,ref,scratch){let inside=await execute("git",["rev-parse","--git-dir"],{cwd:root});if(!inside.ok)throw new UserError(`${root} is not in a git \
repository that can be read, so there is no ${ref} to compare with. Give --patch FILE. ${describeFailure("git",inside)}`);let commit=await execute("git",["rev-parse","--verify","-q","--end-of-options",
`${ref}^{commit}`],{cwd:root});if(!commit.ok)throw new UserError(`There is no commit "${clip(ref,80)}" in ${root}. Check the name, or fetch it.`);return new Map(await changesIn(root,commit.stdout.trim(),
scratch))}async function changesIn(directory,commit,scratch){let temporary=mkdtempSync(join(scratch,"git-")),env={...process.env,GIT_INDEX_FILE:join(temporary,"index"),LC_ALL:"C"},git=async(...args)=>{
let exit=await execute("git",["-c","core.splitIndex=false","-c","core.sparseCheckout=false",...args],{cwd:directory,env});if(!exit.ok)throw new UserError(`Cannot read commit ${commit.slice(0,7)} in ${directory}\
; fetch it. ${describeFailure("git",exit)}`);return exit.stdout.split("\0").filter(Boolean)};await git("read-tree",commit),await git("update-index","-q","--ignore-submodules","--refresh");let submodules=(await git(
"ls-files","-z","--stage")).filter(line=>line.startsWith(SUBMODULE)).map(line=>({commit:line.split(" ")[1]??"",path:line.slice(line.indexOf("	")+1)})),differing=await git("diff-files","-z","--name-onl\
y","--relative","--ignore-submodules=all"),prefix=(await git("rev-parse","--show-prefix")).join().trimEnd(),files=join(temporary,"files");for(let start=0;start<differing.length;start+=500)await git("c\
heckout-index",`--prefix=${files}/`,"--",...differing.slice(start,start+500));let changes=differing.map(path=>[path,changeAt(join(files,prefix,path))]),tracked=new Set((await execute("git",["ls-files",
"-z"],{cwd:directory})).stdout.split("\0")),added=await git("ls-files","-z","--others","--exclude-standard"),buildDirectories=added.filter(path=>path.endsWith("/CMakeCache.txt")).map(path=>`${dirname(
path)}/`);for(let path of added)((C_SOURCE.test(path)||BUILD_FILE.test(basename(path)))&&!buildDirectories.some(each=>path.startsWith(each))||tracked.has(path.replace(/\/$/,"")))&&changes.push([path.replace(
/\/$/,""),null]);for(let submodule of submodules.filter(({path})=>existsSync(join(directory,path,".git")))){let inner=await changesIn(join(directory,submodule.path),submodule.commit,scratch);changes.push(
...inner.map(([path,change2])=>[join(submodule.path,path),change2]))}return changes}function changeAt(path){let stats=lstatSync(path);return stats.isSymbolicLink()?{link:readlinkSync(path)}:{content:readFileSync(
path),executable:!!(stats.mode&64)}}function checksOf({checks=[]}){return[...groupBy(checks,({workload})=>workload)].map(([workload,some])=>plain(`Checks of ${workload}: ${describeChecks(some)}`))}function conclusionOf(report){let failures=report.
checks?.filter(({outcome})=>outcome==="failed").length??0;return failures>0?`${report.treatment} fails ${count(failures,"check")}`:speedOf(report)}function speedOf({treatment,control,comparisons}){let having=verdict2=>comparisons.
filter(each=>each.verdict===verdict2),broken=comparisons.filter(({brokenIn})=>brokenIn==="treatment").length;if(broken>0)return`${treatment} fails ${count(broken,"benchmark")} that ${control} runs`;let[
verdict]=["slower","faster"].filter(each=>having(each).length>0);return verdict&&comparisons.length>1?`${treatment} is ${verdict} than ${control} in ${having(verdict).length} of ${count(comparisons.length,
"metric")}`:verdict?`${treatment} ${differenceOf(comparisons[0]?.effect?.estimate??0)} than ${control}`:comparisons.length>0&&having("same").length===comparisons.length?comparisons.every(({pairs})=>pairs===
0)?`${treatment} runs the same code as ${control}`:`${treatment} is as fast as ${control}, within ${percent(Math.max(...comparisons.map(({threshold})=>threshold)))}`:signOf({treatment,control,comparisons})??
`there is no verdict on whether ${treatment} is slower than ${control}`}function signOf({treatment,control,comparisons}){let open=comparisons.filter(({verdict})=>verdict==="inconclusive");for(let sign of[
"slower","faster"]){let sure=open.filter(({effect})=>sureSignOf(effect)===sign);if(sure.length===0)continue;let where=comparisons.length>1?` in ${sure.length} of ${count(comparisons.length,"metric")}`:
"",limit=percent(Math.max(...sure.map(({threshold})=>threshold)));return`${treatment} is surely ${sign} than ${control}${where}, though perhaps by less than ${limit}`}}function timedEffectOf({effect,pairs}){
return pairs>0?effect:null}function briefReasonOf({reason,placement}){let end=placement?reason.lastIndexOf(" The cost depends on placement"):-1;return end<0?clip(reason,1200):clip(reason.slice(0,end),
400)+reason.slice(end)}function comparisonsText(report,colour){let blocks=report.comparisons.map(each=>{let effect=timedEffectOf(each),figures=effect?[`${effectOf(effect)}: ${mediansOf(each)}, ${effortOf(
each)}`]:[];return[heading(each.verdict,`${each.workload}: ${metricName(each)}`,colour),...[...figures,each.reason].map(line=>wrap(line,"  "))].join(`
`)}),closing=[...footprintsOf(report.comparisons),...caveatsOf(report.comparisons),...checksOf(report),sentence(conclusionOf(report))];return[...blocks,...closing.map(line=>wrap(line))].join(`

`)}function footprintsOf(comparisons){let timed=groupBy(comparisons.filter(({pairs,footprint})=>pairs>0&&footprint),({workload})=>workload);return[...timed].map(([workload,[first]])=>`${timed.size>1?`${workload}\
. `:""}${footprintOf(first)}`)}function caveatsOf(comparisons){return unique(comparisons.flatMap(({caveats})=>caveats))}function comparisonsTable(comparisons){return render("comments/comparisons.md",{
rows:comparisons.map(each=>({name:`${code(each.workload)} ${code(clip(metricName(each),80))}`,verdict:each.verdict,effect:each.effect&&each.pairs>0?`**${change(each.effect.estimate)}**<br>${intervalOf(
each.effect)}`:"",medians:markdown(mediansOf(each)),why:markdown(`${briefReasonOf(each)}${each.pairs>0?` From ${effortOf(each)} on ${each.cpuFamily}.`:""}`)})),caveats:[...footprintsOf(comparisons),...caveatsOf(
comparisons)].map(markdown)})}function comparisonsMarkdown(report){let table=report.comparisons.length>0?[comparisonsTable(report.comparisons)]:[];return[`### hazlab: ${markdown(conclusionOf(report))}`,
...checksOf(report).map(markdown),...table].join(`

`)}function comparisonsHtml(report){let comparisons=report.comparisons.map(each=>({...each,effect:timedEffectOf(each)})),forest=forestOf(comparisons.flatMap(({effect})=>effect??[]));return render("rep\
ort/comparisons.html",{style:templateText("report/page.css"),script:templateText("report/sort.js"),headline:plain(conclusionOf(report)),caveats:[...footprintsOf(comparisons),...caveatsOf(comparisons)].
map(plain),checks:checksOf(report),forest,rows:comparisons.map(each=>({...each,metric:plain(metricName(each)),text:each.effect?effectOf(each.effect):"",estimate:each.effect?.estimate??"",mark:each.effect&&
{...forest.place(each.effect),threshold:forest.x(each.threshold)},medians:plain(mediansOf(each)),effort:each.pairs>0?effortOf(each):""}))})}export{changesToCommit,briefReasonOf,comparisonsText,footprintsOf,caveatsOf,comparisonsMarkdown,comparisonsHtml};
