import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{PROGRAM_BUDGET_SECONDS,WORKING_TREE,builderFor,compareTrees,deadlineOf,workloadsNamed}from"./chunk-KW4XEW6W.js";import{Workspace,confined,sourceRoot}from"./chunk-PKPDSOCZ.js";import{
readSettings}from"./chunk-IZ2OU5SI.js";import{forestOf}from"./chunk-PQVYFPAJ.js";import{CONFIG_PATH,workloadsOf}from"./chunk-RAZOWY4X.js";import"./chunk-YD7VXX3K.js";import"./chunk-NGDFKEYG.js";
import{reportWriter}from"./chunk-DJCYJOIH.js";import"./chunk-VTQJDNA3.js";import{progress,untilInterrupted}from"./chunk-XNN5FYFJ.js";import{withSession}from"./chunk-RKPBMGXO.js";
import{effectOf,effortOf,intervalOf,mediansOf,metricName}from"./chunk-FRLLT5LF.js";import{applyPatch,parsePatch}from"./chunk-JZS43GYO.js";import"./chunk-P6F5FXQV.js";import"./chunk-D22MY5EG.js";
import"./chunk-LCRKUQLH.js";import"./chunk-EHMU2Q3O.js";import"./chunk-UKY2DKXW.js";import{compareArms}from"./chunk-FQXMNWGO.js";import"./chunk-YY7K5L6I.js";import"./chunk-PTCOLAJ6.js";
import{budgetOption}from"./chunk-KJVYQR5J.js";import{choose}from"./chunk-J2NRJWEE.js";import"./chunk-BIGEWKT2.js";import"./chunk-VCRP6ACA.js";import"./chunk-IFLRWVL4.js";
import"./chunk-GHTR66IA.js";import"./chunk-Y7RMTCDM.js";import"./chunk-ZFOZOLJY.js";import{describeFailure,execute,interruption}from"./chunk-DZFX3YGB.js";import{BUILD_FILE,C_SOURCE}from"./chunk-VE2YIPTI.js";
import"./chunk-KIHWGGLD.js";import{render,templateText}from"./chunk-WQXVB5TZ.js";import{colour,emitJson,print,succeeds,warn}from"./chunk-XSIC343E.js";import{heading,wrap}from"./chunk-DL43Z772.js";
import"./chunk-52E5FMBJ.js";import{code,markdown,plain}from"./chunk-HXBDDRVL.js";import{decode,nameOf,readBytes}from"./chunk-MDUYEPWJ.js";import"./chunk-VNH5CUKT.js";import"./chunk-W6XG4UK2.js";
import{unique}from"./chunk-XIS7SCKW.js";import{change,clip,count,percent,sentence}from"./chunk-ML7TAUHW.js";import{UserError,messageOf}from"./chunk-BQZBOAU4.js";import"./chunk-EODZYRHK.js";import{existsSync,lstatSync,mkdtempSync,readFileSync,readlinkSync}from"node:fs";import{basename,dirname,join}from"node:path";var SUBMODULE="160000";async function changesToCommit(root,ref,scratch){let inside=await execute("git",["rev-parse","--git-dir"],{cwd:root});if(!inside.ok)throw new UserError(`${root} is not in a git \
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
path),executable:!!(stats.mode&64)}}import{existsSync as existsSync2,readFileSync as readFileSync2}from"node:fs";import{join as join2,normalize}from"node:path";function changesByPatch(root,patch,name){let refuse=cause=>new UserError(`${name} ${cause}. Make it with \`git diff\` against the tree at ${root}.`),files;try{files=parsePatch(asBytes(patch,name)).filter(
({oldFileName,newFileName})=>oldFileName??newFileName)}catch(error){throw refuse(`is not a unified diff (${clip(messageOf(error),120)})`)}if(files.length===0)throw refuse("is not a unified diff, or ch\
anges nothing");let changes=new Map,pathOf=given=>{if(!given||given==="/dev/null")return;let text=/[\u0100-\uffff]/.test(given)?given:Buffer.from(given,"latin1").toString(),spelt=text.includes("\uFFFD")?
given:text,path=normalize(/^[ab]\//.test(spelt)||!existsSync2(join2(root,spelt))?spelt.replace(/^[^/]*\//,""):spelt);if(!confined(root,path))throw refuse(`names ${spelt}, which is outside the source`);
return path},contentOf=path=>{let earlier=changes.get(path);if(earlier&&"content"in earlier)return earlier.content;if(!existsSync2(join2(root,path)))throw refuse(`changes ${path}, which does not exist`);
return readFileSync2(join2(root,path))};for(let file of files){let[from,to]=[file.isCreate?void 0:pathOf(file.oldFileName),file.isDelete?void 0:pathOf(file.newFileName)];if(file.isBinary)throw refuse(
`changes the binary file ${to??from}, which hazlab cannot apply`);let source=from&&(file.isRename||file.isCopy?from:to??from),patched=applyPatch(source?contentOf(source).toString("latin1"):"",file);if(patched===
!1)throw refuse(`does not apply to ${source??to}`);from&&(!to||file.isRename)&&changes.set(from,null),to&&changes.set(to,{content:Buffer.from(patched,"latin1"),executable:file.newMode?.endsWith("755")})}
return changes}function asBytes(patch,name){return(/^(\xff\xfe|\xfe\xff|\xef\xbb\xbf)/.test(patch.toString("latin1",0,3))?Buffer.from(decode(patch,name,()=>{})):patch).toString("latin1")}function conclusionOf({treatment,control,comparisons}){let having=verdict2=>comparisons.filter(each=>each.verdict===verdict2),[verdict]=["slower","faster"].filter(each=>having(each).length>0);return verdict&&
comparisons.length>1?`${treatment} is ${verdict} than ${control} in ${having(verdict).length} of ${count(comparisons.length,"metric")}`:verdict?`${treatment} is ${percent(Math.abs(comparisons[0]?.effect?.
estimate??0))} ${verdict} than ${control}`:having("same").length===comparisons.length?`${treatment} is as fast as ${control}, within ${percent(Math.max(...comparisons.map(({threshold})=>threshold)))}`:
`there is no verdict on whether ${treatment} is slower than ${control}`}function comparisonsText(report,colour2){let blocks=report.comparisons.map(each=>{let figures=each.effect?[`${effectOf(each.effect)}\
: ${mediansOf(each)}, ${effortOf(each)}`]:[];return[heading(each.verdict,`${each.workload}: ${metricName(each)}`,colour2),...[...figures,each.reason].map(line=>wrap(line,"  "))].join(`
`)}),closing=[...caveatsOf(report.comparisons),sentence(conclusionOf(report))];return[...blocks,...closing.map(line=>wrap(line))].join(`

`)}function caveatsOf(comparisons){return unique(comparisons.flatMap(({caveats})=>caveats))}function comparisonsTable(comparisons){return render("comments/comparisons.md",{rows:comparisons.map(each=>({
name:`${code(each.workload)} ${code(clip(metricName(each),80))}`,verdict:each.verdict,effect:each.effect?`**${change(each.effect.estimate)}**<br>${intervalOf(each.effect)}`:"",medians:markdown(mediansOf(
each)),why:markdown(`${clip(each.reason,400)}${each.pairs>0?` From ${effortOf(each)} on ${each.cpuFamily}.`:""}`)})),caveats:caveatsOf(comparisons).map(markdown)})}function comparisonsMarkdown(report){
return`### hazlab: ${markdown(conclusionOf(report))}

${comparisonsTable(report.comparisons)}`}function comparisonsHtml(report){let{comparisons}=report,forest=forestOf(comparisons.flatMap(({effect})=>effect??[]));return render("report/comparisons.html",{
style:templateText("report/page.css"),script:templateText("report/sort.js"),headline:plain(conclusionOf(report)),caveats:caveatsOf(comparisons).map(plain),forest,rows:comparisons.map(each=>({...each,metric:plain(
metricName(each)),text:effectOf(each.effect),estimate:each.effect?.estimate??"",mark:each.effect&&{...forest.place(each.effect),threshold:forest.x(each.threshold)},medians:plain(mediansOf(each)),effort:effortOf(
each)}))})}async function compare(options){let gated=choose("--fail-on",options.failOn,["never","slower"])==="slower";if(options.base!==void 0&&options.patch!==void 0)throw new UserError("--base and --patch each\
 say what to compare with. Give one.");let writeReports=reportWriter(options.report??[],{".html":comparisonsHtml,".md":comparisonsMarkdown}),settings=await readSettings(options.config,sourceRoot(options.
source)),named=workloadsNamed(options,settings),workloads=named.length>0?named:workloadsOf(settings);if(workloads.length===0)throw new UserError(`There is nothing to time. Give --build and --run, such\
 as --build make --run ./bench, or add \`workloads\` to ${CONFIG_PATH}.`);let limits={budgetSeconds:budgetOption(options.budget)??PROGRAM_BUDGET_SECONDS,deadline:deadlineOf(options)},patch=options.patch===
void 0?void 0:{name:nameOf(options.patch),data:await readBytes(options.patch)},base=options.base??"HEAD",names=patch?{treatment:"the patched tree",control:"the unpatched tree"}:{treatment:"the working\
 tree",control:base},signal=interruption(),measurements=[],sound=!0,work=async(workspace,session)=>{let changes=patch?changesByPatch(workspace.root,patch.data,patch.name):await changesToCommit(workspace.
root,base,workspace.scratch);changes.size===0&&warn(`The working tree is the same as ${base}, so it is compared with itself.`);let trees=patch?{treatment:{name:names.treatment,changes},control:WORKING_TREE}:
{treatment:WORKING_TREE,control:{name:base,changes}};for(let workload of workloads){let builder=builderFor(workspace,workload,limits,session);sound=await succeeds(async()=>measurements.push(await compareTrees(
builder,trees,limits,workloads.length,session)))&&sound}};if(await untilInterrupted(signal,()=>withSession({cores:options.cores,signal,progress:{...progress,building(){}}},session=>Workspace.open({source:options.
source,cores:session.preferences.cores,signal},workspace=>work(workspace,session)))),measurements.length===0)return 2;let report={...names,comparisons:measurements.flatMap(compareArms)};return options.
json?emitJson({comparisons:report.comparisons,measurements}):print(comparisonsText(report,colour)),!await writeReports(report)||!sound||signal.aborted?2:gated&&report.comparisons.some(({verdict})=>verdict===
"slower")?1:0}export{compare};
