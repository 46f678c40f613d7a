import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{SourceFile,annotationsIn}from"./chunk-6YMBS26I.js";import{BUILD_FILE,C_SOURCE,Includes,TRANSLATION_UNIT}from"./chunk-A4HPIQEQ.js";import{compareText,getOrCreate}from"./chunk-T4EZIGVO.js";import{readdirSync,readFileSync,statSync}from"node:fs";import{join}from"node:path";var LARGEST_FILE=2**23,Project=class _Project{constructor(root,parser,buildCommand){this.root=root;this.parser=parser;this.buildCommand=buildCommand;this.recipes="",this.read("")}root;parser;buildCommand;files=new Map;otherPaths=[];recipes;macros;graph;words;static async open(root,buildCommand=""){
let{loadParser}=await import("./parser-RDS2L3AC.js");return new _Project(root,await loadParser(),buildCommand)}read(directory){let entries=readdirSync(join(this.root,directory),{withFileTypes:!0}).
sort((a,b)=>compareText(a.name,b.name)),has=name=>entries.some(entry=>entry.name===name);if(!(directory&&(has("CMakeCache.txt")&&!has("CMakeLists.txt")||has("hypothesis.json")||has("experiment.json"))))
for(let entry of entries){let path=join(directory,entry.name);entry.isDirectory()&&!/^(\.git|node_modules|CMakeFiles)$/.test(entry.name)&&this.read(path);let isSource=C_SOURCE.test(path);if(entry.isFile()&&
!isSource&&this.otherPaths.push(path),!entry.isFile()||!(isSource||BUILD_FILE.test(entry.name)||entry.name==="build.sh")||statSync(join(this.root,path)).size>LARGEST_FILE)continue;let text=readFileSync(
join(this.root,path),"latin1");isSource?text.includes("\0")||this.files.set(path,new SourceFile(path,text,this.parser,()=>this.annotations())):this.recipes+=`
${text.replace(/#.*/g,"")}`}}annotations(){return this.macros??=annotationsIn([...this.files.values()].map(({code})=>code)),this.macros}get includes(){return this.graph??=new Includes(this.files.values()),
this.graph}mentioning(word){if(!this.words){this.words=new Map;for(let file of this.files.values())for(let each of new Set(file.code.match(/[A-Za-z_]\w*/g)))getOrCreate(this.words,each,()=>[]).push(file)}
return this.words.get(word)??[]}usersOf(word,home){return TRANSLATION_UNIT.test(home.path)?[home]:this.mentioning(word)}languageOf(file){if(file.path.endsWith(".c"))return"c";if(!/\.(h|inc|def)$/.test(
file.path))return"c++";let paths=[...this.files.keys()];return!paths.some(path=>path.endsWith(".c"))||/\b(namespace|template|class)\b|::/.test(file.code)?"c++":paths.some(path=>TRANSLATION_UNIT.test(path)&&
!/\.[cS]$/.test(path))||file.code.includes("__cplusplus")?"both":"c"}get hasAlignedNew(){let yearsIn=text=>[...text.matchAll(/(?:CXX_STANDARD[ =]+|cxx_std_|std=(?:c|gnu)\+\+)(\d[\dxyzabc])/g)].map(([,
year=""])=>/^(1[7z]|2.)$/.test(year)?17:11),all=`${this.buildCommand}
${this.recipes}`,years=yearsIn(this.buildCommand).length>0?yearsIn(this.buildCommand):yearsIn(this.recipes);return!all.includes("-fno-aligned-")&&(all.includes("-faligned-new")||years.length>0&&Math.min(
...years)>=17)}get isStrictC(){return/-std=c\d\d|C_EXTENSIONS\s+(OFF|NO)/.test(`${this.buildCommand}
${this.recipes}`)}};export{Project};
