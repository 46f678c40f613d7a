import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{SourceFile,overlap}from"./chunk-YSSH4DRU.js";import{BUILD_FILE,C_SOURCE,TRANSLATION_UNIT,annotationsIn}from"./chunk-KQ5YPD7M.js";import{digest}from"./chunk-SBPCMMTT.js";import{
compareText,getOrCreate,groupBy,unique}from"./chunk-5TSMUGW4.js";import{list}from"./chunk-6HJAWYMJ.js";import{readdirSync,readFileSync,statSync}from"node:fs";import{join}from"node:path";import{basename}from"node:path";var Includes=class{byName;direct=new Map;closures=new Map;constructor(files){this.byName=groupBy(files,({path})=>basename(path))}of(file){return getOrCreate(this.closures,file,()=>{let all=new Set([file]);
for(let each of all)for(let included of this.namedBy(each))all.add(included);return all})}namedBy(file){return getOrCreate(this.direct,file,()=>[...file.text.matchAll(/^[ \t]*#[ \t]*include[ \t]*["<](?:\.+\/)*([^">\n]+)/gm)].
flatMap(([,path=""])=>(this.byName.get(basename(path))??[]).filter(each=>`/${each.path}`.endsWith(`/${path}`)||path.endsWith(`/${each.path}`))))}};function isInPublicFolder({path}){return!TRANSLATION_UNIT.
test(path)&&/(^|\/)(include|public|api)\//.test(path)}var LARGEST_FILE=2**23,DRAFT_YEARS={98:1998,"0x":2011,"1y":2014,"1z":2017},Project=class _Project{constructor(root,parser,buildCommand){this.root=root;this.parser=parser;this.buildCommand=buildCommand;
this.recipes="",this.read("")}root;parser;buildCommand;files=new Map;otherPaths=[];recipes;macros;graph;words;static async open(root,buildCommand=""){let{loadParser}=await import("./parser-F77IF5OU.js");
return new _Project(root,await loadParser(),buildCommand)}read(directory){let entries=readdirSync(join(this.root,directory),{withFileTypes:!0}).sort((a,b)=>compareText(a.name,b.name)),has=name=>entries.
some(entry=>entry.name===name);if(!(directory&&(has("CMakeCache.txt")&&!has("CMakeLists.txt")||has("hypothesis.json")||has("experiment.json"))))for(let entry of entries){let path=join(directory,entry.
name);entry.isDirectory()&&!/^(\.git|node_modules|CMakeFiles)$/.test(entry.name)&&this.read(path);let isSource=C_SOURCE.test(path);if(entry.isFile()&&!isSource&&this.otherPaths.push(path),!entry.isFile()||
!(isSource||BUILD_FILE.test(entry.name)||entry.name==="build.sh")||statSync(join(this.root,path)).size>LARGEST_FILE)continue;let text=readFileSync(join(this.root,path),"latin1");isSource?text.includes(
"\0")||this.files.set(path,new SourceFile(path,text,this.parser,()=>this.annotations())):this.recipes+=`
${text.replace(/#.*/g,"")}`}}annotations(){return this.macros??=annotationsIn([...this.files.values()].map(({code})=>code)),this.macros}get includes(){return this.graph??=new Includes(this.files.values()),
this.graph}mentioning(word){if(!this.words){this.words=new Map;for(let file of this.files.values())for(let each of new Set(file.code.match(/[A-Za-z_]\w*/g)))getOrCreate(this.words,each,()=>[]).push(file)}
return this.words.get(word)??[]}usersOf(word,home){return TRANSLATION_UNIT.test(home.path)?[home]:this.mentioning(word)}languageOf(file){if(file.path.endsWith(".c"))return"c";if(!/\.(h|inc|def)$/.test(
file.path))return"c++";let paths=[...this.files.keys()];return!paths.some(path=>path.endsWith(".c"))||/\b(namespace|template|class)\b|::/.test(file.code)?"c++":paths.some(path=>TRANSLATION_UNIT.test(path)&&
!/\.[cS]$/.test(path))||file.code.includes("__cplusplus")?"both":"c"}get cxxYear(){let yearsIn=text=>[...text.matchAll(/(?:CXX_STANDARD[ =]+|cxx_std_|std=(?:c|gnu)\+\+)(\d[\dxyzabc])/g)].map(([,year=""])=>DRAFT_YEARS[year]??
(year.startsWith("2")?2020:2e3+Number(year))),years=yearsIn(this.buildCommand).length>0?yearsIn(this.buildCommand):yearsIn(this.recipes);return years.length>0?Math.min(...years):void 0}get hasAlignedNew(){
let all=`${this.buildCommand}
${this.recipes}`;return!all.includes("-fno-aligned-")&&(all.includes("-faligned-new")||(this.cxxYear??0)>=2017)}get isBeforeC11(){return/-std=(c|gnu)(89|9\w)|-ansi|\bC_STANDARD[ =]+9\d|c_std_9\d|c_std=\w+9\d/.
test(`${this.buildCommand}
${this.recipes}`)}get isStrictC(){return/-std=c\d\d|C_EXTENSIONS\s+(OFF|NO)/.test(`${this.buildCommand}
${this.recipes}`)}};var BY_HAND="Measure a fix of your own with: hazlab compare --patch FIX.diff --build COMMAND --run COMMAND";function keyOf({path,start,end,text}){return JSON.stringify([path,start,end,text])}function idOfEdits(edits){
return digest(unique(edits.map(keyOf)).sort(compareText).join(),10)}function editsOf(fixes){return fixes.flatMap(({edits})=>edits)}function findingsOf({addresses}){return addresses.map(({finding})=>finding)}
function conflict(a,b){return a.edits.some(one=>b.edits.some(other=>overlap(one,other)))}function compatible(fixes){let kept=[];for(let fix of fixes)kept.some(other=>conflict(fix,other))||kept.push(fix);
return kept}function listOfTitles(titles){return titles.some(title=>title.includes(" and "))?titles.join(", and "):list(titles)}export{isInPublicFolder,Project,BY_HAND,idOfEdits,editsOf,findingsOf,conflict,compatible,listOfTitles};
