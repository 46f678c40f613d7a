import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{writeFiles}from"./chunk-52E5FMBJ.js";import{plain}from"./chunk-HXBDDRVL.js";import{bytes,clip}from"./chunk-6HJAWYMJ.js";import{UserError}from"./chunk-BQZBOAU4.js";var C_SOURCE=/\.(c|cc|cp|cpp|cxx|c\+\+|cppm|cu|S|h|hh|hpp|hxx|h\+\+|cuh|inc|inl|ipp|tcc|tpp|def)$/i,TRANSLATION_UNIT=/\.(c|cc|cp|cpp|cxx|c\+\+|cu|S)$/i;function withoutTemplateArguments(text){let shorter=text.
replace(/<[^<>]*>/g,"");return shorter===text?text:withoutTemplateArguments(shorter)}function partsOfName(name){let[,before=name,operator]=/^(.*?)\b(operator\W.*)$/.exec(name)??[];return[...withoutTemplateArguments(
before).replace(/\([^()]*\)( const)?|^(struct|class|union) /g,"").split("::"),operator??""].map(part=>part.replace(/\s/g,"")).filter(Boolean)}function isSameName(a,b){let[shorter,longer]=a.length<=b.length?
[a,b]:[b,a],at=0;for(let part of longer)at+=+(part===shorter[at]);return a.at(-1)===b.at(-1)&&at===shorter.length}function wordPattern(word){return`(?<![\\w$])${word.replace(/[^\w]/g,"\\$&")}(?![\\w$])`}
function isChangedIn(code,name){let word=wordPattern(name);return new RegExp(String.raw`${word}\s*(([-+*/%&|^]|<<|>>)?=[^=]|\+\+|--)|(\+\+|--|[(,=]\s*&)\s*([\w.]+(\.|->))?${word}(?!\s*(\.|->|\[))`).test(
code)}var BUILD_FILE=/^(GNUmakefile|[Mm]akefile(\.\w+)?|CMakeLists\.txt|meson\.build|\.bazelrc|configure\.ac)$|\.(mk|cmake)$/;import{spawn}from"node:child_process";import{constants}from"node:os";import{stripVTControlCharacters}from"node:util";var OUTPUT_LIMIT=2**24,Shell=class{constructor(launcher,cores=[],signal){this.cores=cores;this.signal=signal;this.child=spawn(launcher,cores.map(String),{stdio:["pipe","pipe","ignore"],detached:!0,env:{}}),
this.closed=new Promise(resolve3=>this.child.on("exit",resolve3).on("error",resolve3)),this.child.stdin.on("error",()=>{}),this.chunks=this.child.stdout[Symbol.asyncIterator](),signal?.addEventListener(
"abort",this.stop)}cores;signal;child;chunks;closed;stop=()=>{this.child.stdin.end()};async run({command,directory,env,seconds,timed}){this.signal?.throwIfAborted();let variables=Object.entries(env).flatMap(
([name,value])=>value===void 0?[]:[`${name}=${value}`]),body=`${[directory,command,...variables].join("\0")}\0`,pinned=+(!!timed&&this.cores.length>0);this.child.stdin.write(`${Math.ceil(seconds*1e3)}\
 ${timed?OUTPUT_LIMIT:0} ${pinned} ${Buffer.byteLength(body)}
${body}`);let head=await this.read();for(;!head.includes(`
`);)head=Buffer.concat([head,await this.read()]);let[line,start]=[head.subarray(0,head.indexOf(`
`)),head.subarray(head.indexOf(`
`)+1)],[how,...numbers]=String(line).split(" "),[status=0,wallNs=0,cpuUs=0,peakKib=0,strays=0,outLength=0,errLength=0]=numbers.map(Number),pieces=[start];for(let length=start.length;length<outLength+errLength;length+=
pieces.at(-1)?.length??0)pieces.push(await this.read());let output=Buffer.concat(pieces);return{ok:how==="exit"&&status===0,stdout:output.toString("utf8",0,outLength),stderr:output.toString("utf8",outLength),
ending:describeEnding(how,status,seconds),timedOut:how==="timeout",seconds:wallNs/1e9,cpuSeconds:cpuUs/1e6,peakBytes:peakKib*1024,strays:strays>0}}async close(){this.signal?.removeEventListener("abort",
this.stop),this.stop(),this.child.stdout.destroy(),await this.closed}async read(){let{value,done}=await this.chunks.next();if(this.signal?.throwIfAborted(),done)throw new UserError("hazlab's launcher \
was killed, or could not start. Set TMPDIR to a directory that allows programs to run.");return value}};function describeEnding(how,status,seconds){let nameOfSignal=number=>Object.entries(constants.signals).
find(([,each])=>each===number)?.[0];if(how==="timeout")return`did not finish within ${Math.round(seconds)} s`;if(how==="flood")return`printed more than ${bytes(OUTPUT_LIMIT)} and was stopped; send wha\
t is not needed to /dev/null`;if(how==="signal")return`was killed by ${nameOfSignal(status)??`signal ${status}`}`;let killer=nameOfSignal(status-128);return`exited with status ${status}${killer?` (${killer}\
)`:""}`}var LINES_SHOWN=12,ERROR=/: (fatal )?error: |undefined reference|multiple definition|ld: cannot find/,LINK_FAILED=/error: (ld returned|linker command failed)/;function lastWords({stdout,stderr}){
let lines=text=>stripVTControlCharacters(text.slice(-1e6)).split(/\r?\n/).filter(line=>line.trim()),[out,err]=[lines(stdout),lines(stderr)],all=[...out,...err],error=all.findIndex(line=>ERROR.test(line)&&
!LINK_FAILED.test(line)),tail=[...out.slice(-Math.max(4,LINES_SHOWN-err.length)),...err.slice(-LINES_SHOWN)];return(error<0?tail:all.slice(error,error+LINES_SHOWN)).map(line=>`  ${clip(plain(line),240)}`).
join(`
`)||"  (nothing)"}import{existsSync,realpathSync}from"node:fs";import{dirname,join,resolve}from"node:path";function isInside(root,path){return path===root||path.startsWith(join(root,"/"))}function confined(root,path){let target=resolve(
root,path),existing=target;for(;!existsSync(existing);)existing=dirname(existing);return isInside(realpathSync(root),realpathSync(existing))&&isInside(resolve(root),target)?target:void 0}import{execFileSync}from"node:child_process";import{copyFileSync,existsSync as existsSync2,mkdirSync,readdirSync,readFileSync}from"node:fs";import{basename,join as join2,resolve as resolve2}from"node:path";var NO_REPOSITORY=Object.fromEntries(["DIR","WORK_TREE","INDEX_FILE","COMMON_DIR","OBJECT_DIRECTORY"].map(name=>[`GIT_${name}`,void 0])),SUBFOLDER_GIT=".hazlab-git",SETTINGS="^(core\\.(filemode|autocrl\
f|eol|symlinks|abbrev)|user\\.(name|email)|submodule\\..*\\.(url|active)|extensions\\.objectformat)$";function askGit(cwd,args,input){let env={...process.env,...NO_REPOSITORY};try{return execFileSync(
"git",args,{cwd,env,input,encoding:"utf8",stdio:"pipe",maxBuffer:2**30})}catch{return}}function prefixOf(directory){return askGit(directory,["rev-parse","--show-prefix"])?.replace(/\n$/,"")}function mirrorRepository(directory,target,prefix=""){
let ask=(...args)=>askGit(directory,args)??"",[own,common]=ask("rev-parse","--git-dir","--git-common-dir").split(`
`).map(path=>path&&resolve2(directory,path));if(!own||!common)return;let branch=ask("symbolic-ref","-q","HEAD").trim(),commit=ask("rev-parse","-q","--verify","HEAD"),settings=ask("config","--local","-\
z","--get-regexp",SETTINGS).split("\0").map(entry=>/^(\w+)\.(?:(.*)\.)?(\w+)\n(.*)$/.exec(entry)).map(match=>match?`[${match[1]}${match[2]?` ${JSON.stringify(match[2])}`:""}]
${match[3]} = ${JSON.stringify(match[4])}
`:""),excluded=join2(common,"info/exclude");writeFiles(target,{HEAD:branch?`ref: ${branch}
`:commit,...branch&&commit&&{[branch]:commit},"packed-refs":ask("for-each-ref","--format=%(objectname) %(refname)"),config:`[core]
repositoryformatversion = 1
checkStat = minimal
trustctime = false
[gc]
auto = 0
${settings.join("")}`,"objects/info/alternates":`${join2(common,"objects")}
`,"info/exclude":`${existsSync2(excluded)?readFileSync(excluded,"utf8"):""}
${SUBFOLDER_GIT}
`}),mkdirSync(join2(target,"refs"),{recursive:!0});let indexes=readdirSync(own).filter(name=>/^(index$|sharedindex\.)/.test(name));for(let path of[join2(common,"shallow"),...indexes.map(name=>join2(own,
name))].filter(existsSync2))copyFileSync(path,join2(target,basename(path)));if(!prefix)return;let mirror=["--git-dir",target,"--work-tree",target],absent=(askGit(target,[...mirror,"ls-files","-z"])??"").
split("\0").filter(path=>path&&!path.startsWith(prefix));askGit(target,[...mirror,"update-index","--skip-worktree","-z","--stdin"],absent.map(path=>`${path}\0`).join(""))}export{C_SOURCE,TRANSLATION_UNIT,withoutTemplateArguments,partsOfName,isSameName,wordPattern,isChangedIn,BUILD_FILE,Shell,lastWords,isInside,confined,NO_REPOSITORY,SUBFOLDER_GIT,askGit,prefixOf,mirrorRepository};
