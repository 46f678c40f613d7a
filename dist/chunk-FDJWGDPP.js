import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{describeFailure,execute}from"./chunk-NPBO3LTL.js";import{followLinks,writeFiles}from"./chunk-WBRAKZ64.js";import{plain}from"./chunk-HXBDDRVL.js";import{array,getOrCreate,number,
numeric,preprocess,strictObject,string,word}from"./chunk-5TSMUGW4.js";import{bytes,clip}from"./chunk-6HJAWYMJ.js";import{UserError,messageOf}from"./chunk-BQZBOAU4.js";import{existsSync,realpathSync}from"node:fs";import{dirname,join,resolve}from"node:path";function isInside(root,path){return path===root||path.startsWith(join(root,"/"))}function confined(root,path){let target=resolve(
root,path),existing=target;for(;!existsSync(existing);)existing=dirname(existing);return isInside(realpathSync(root),realpathSync(existing))&&isInside(resolve(root),target)?target:void 0}import{lstatSync,mkdirSync,readdirSync,rmSync,symlinkSync,writeFileSync}from"node:fs";import{dirname as dirname2,join as join2}from"node:path";function applyChanges(root,changes){for(let[path,change]of[...changes].sort(([,a],[,b])=>+(b===null)-+(a===null))){if(!confined(root,dirname2(path)))throw new UserError(`${path} leads outside the sour\
ce. Give --source a directory that holds it.`);let target=join2(root,path),before=lstatSync(target,{throwIfNoEntry:!1});if(rmSync(target,{force:!0,recursive:!0}),!!change)if(mkdirSync(dirname2(target),
{recursive:!0}),"link"in change)symlinkSync(change.link,target);else{let executable=change.executable??!!(before?.isFile()&&before.mode&64);writeFileSync(target,change.content,{mode:executable?493:420})}}}
function*walk(root,under=""){for(let entry of readdirSync(join2(root,under),{withFileTypes:!0})){let path=join2(under,entry.name);yield[path,entry],entry.isDirectory()&&(yield*walk(root,path))}}var C_SOURCE=/\.(c|cc|cp|cpp|cxx|c\+\+|cppm|cu|S|h|hh|hpp|hxx|h\+\+|cuh|inc|inl|ipp|tcc|tpp|def)$/i,TRANSLATION_UNIT=/\.(c|cc|cp|cpp|cxx|c\+\+|cu|S)$/i;function withoutTemplateArguments(text){let shorter=text.
replace(/<[^<>]*>/g,"");return shorter===text?text:withoutTemplateArguments(shorter)}function partsOfName(name){let[,before=name,operator]=/^(.*?)\b(operator\W.*)$/.exec(name)??[];return[...withoutTemplateArguments(
before).replace(/\([^()]*\)( const)?|^(struct|class|union) /g,"").split("::"),operator??""].map(part=>part.replace(/\s/g,"")).filter(Boolean)}function isSameName(a,b){let[shorter,longer]=a.length<=b.length?
[a,b]:[b,a],at=0;for(let part of longer)at+=+(part===shorter[at]);return a.at(-1)===b.at(-1)&&at===shorter.length}function wordPattern(word2){return`(?<![\\w$])${word2.replace(/[^\w]/g,"\\$&")}(?![\\w$\
])`}function isChangedIn(code,name){let word2=wordPattern(name);return new RegExp(String.raw`${word2}\s*(([-+*/%&|^]|<<|>>)?=[^=]|\+\+|--)|(\+\+|--|[(,=]\s*&)\s*([\w.]+(\.|->))?${word2}(?!\s*(\.|->|\[))`).
test(code)}var BUILD_FILE=/^(GNUmakefile|[Mm]akefile(\.\w+)?|CMakeLists\.txt|meson\.build|\.bazelrc|configure\.ac)$|\.(mk|cmake)$/,PLAIN_WORD=/^(std|const|volatile|_Atomic|atomic(_\w+)?|(un)?signed|char|short|int|long|float|double|_?[bB]ool|(u?int\w*|s?size|ptrdiff|pthread\w*)_t|mutex|array|vector|string|j?thread|\d+)$/;
function isPlainType(type){return type.match(/\w+/g)?.every(word2=>PLAIN_WORD.test(word2))??!1}import{execFileSync}from"node:child_process";import{copyFileSync,existsSync as existsSync2,mkdirSync as mkdirSync2,readdirSync as readdirSync2,readFileSync}from"node:fs";import{basename,join as join3,
resolve as resolve2}from"node:path";var NO_REPOSITORY=Object.fromEntries(["DIR","WORK_TREE","INDEX_FILE","COMMON_DIR","OBJECT_DIRECTORY"].map(name=>[`GIT_${name}`,void 0])),SUBFOLDER_GIT=".hazlab-git",SETTINGS="^(core\\.(filemode|autocrl\
f|eol|symlinks|abbrev)|user\\.(name|email)|submodule\\..*\\.(url|active)|extensions\\.objectformat)$";function askGit(cwd,args,input){let env={...process.env,...NO_REPOSITORY};try{return execFileSync(
"git",args,{cwd,env,input,encoding:"utf8",stdio:"pipe",maxBuffer:2**30})}catch{return}}function prefixOf(directory){return askGit(directory,["rev-parse","--show-prefix"])?.replace(/\n$/,"")}function mirrorRepository(directory,target,prefix=""){
let ask=(...args)=>askGit(directory,args)??"",[own,common]=ask("rev-parse","--git-dir","--git-common-dir").split(`
`).map(path=>path&&resolve2(directory,path));if(!own||!common)return;let branch=ask("symbolic-ref","-q","HEAD").trim(),commit=ask("rev-parse","-q","--verify","HEAD"),settings=ask("config","--local","-\
z","--get-regexp",SETTINGS).split("\0").map(entry=>/^(\w+)\.(?:(.*)\.)?(\w+)\n(.*)$/.exec(entry)).map(match=>match?`[${match[1]}${match[2]?` ${JSON.stringify(match[2])}`:""}]
${match[3]} = ${JSON.stringify(match[4])}
`:""),excluded=join3(common,"info/exclude");writeFiles(target,{HEAD:branch?`ref: ${branch}
`:commit,...branch&&commit&&{[branch]:commit},"packed-refs":ask("for-each-ref","--format=%(objectname) %(refname)"),config:`[core]
repositoryformatversion = 1
checkStat = minimal
trustctime = false
[gc]
auto = 0
${settings.join("")}`,"objects/info/alternates":`${join3(common,"objects")}
`,"info/exclude":`${existsSync2(excluded)?readFileSync(excluded,"utf8"):""}
${SUBFOLDER_GIT}
`}),mkdirSync2(join3(target,"refs"),{recursive:!0});let indexes=readdirSync2(own).filter(name=>/^(index$|sharedindex\.)/.test(name));for(let path of[join3(common,"shallow"),...indexes.map(name=>join3(
own,name))].filter(existsSync2))copyFileSync(path,join3(target,basename(path)));if(!prefix)return;let mirror=["--git-dir",target,"--work-tree",target],absent=(askGit(target,[...mirror,"ls-files","-z"])??
"").split("\0").filter(path=>path&&!path.startsWith(prefix));askGit(target,[...mirror,"update-index","--skip-worktree","-z","--stdin"],absent.map(path=>`${path}\0`).join(""))}import{chmodSync,closeSync,constants,copyFileSync as copyFileSync2,existsSync as existsSync3,lstatSync as lstatSync2,mkdirSync as mkdirSync3,openSync,readdirSync as readdirSync3,readFileSync as readFileSync2,
readlinkSync,readSync,realpathSync as realpathSync2,statSync,symlinkSync as symlinkSync2,utimesSync,writeFileSync as writeFileSync2}from"node:fs";import{dirname as dirname3,isAbsolute,join as join4,relative,
resolve as resolve3}from"node:path";var PREBUILT=86400,LARGEST_TEXT=2**26,NEVER_COPIED=/^(\.git|\.hg|\.svn|\.ninja_deps)$|\.[gp]ch$/;function relocate(text,moves){return moves.reduce((moved,[from,to])=>{let path=from.replace(/[.*+?^${}()|[\]\\]/g,
"\\$&").replaceAll(" ","[\\\\$]? ");return moved.replace(new RegExp(`(?:(?<![\\w./}~)-])|(?<=(?:^|\\s)-[IL]))${path}(?![\\w.+-])`,"g"),()=>to)},text)}function copySource(root,target,home,skipped){let copyDirectory=(path,inherited,inBuild)=>{
let from=join4(root,path),cache=cacheMoves(root,path,home);if(path&&!existsSync3(join4(from,"CMakeLists.txt"))&&(cache==="foreign"||existsSync3(join4(from,"meson-private"))))return;let moves=cache&&cache!==
"foreign"?[...cache,...inherited]:inherited,generated=inBuild||path!==""&&cache!==void 0;mkdirSync3(join4(target,path),{recursive:!0});for(let name of readdirSync3(from)){let[inner,source,copy]=[join4(
path,name),join4(from,name),join4(target,path,name)];if(name===".git"&&mirrorRepository(from,copy),NEVER_COPIED.test(name)||skipped.includes(source)||generated&&name.endsWith(".o")||cache==="foreign"&&
name==="CMakeCache.txt")continue;let stats=lstatSync2(source),linksToBuild=stats.isSymbolicLink()&&existsSync3(join4(source,"CMakeCache.txt"))&&!isInside(root,realpathSync2(source));stats.isDirectory()||
linksToBuild?copyDirectory(inner,moves,generated):stats.isSymbolicLink()?symlinkSync2(retarget(source,root,home),copy):stats.isFile()&&copyFile(source,copy,generated||!C_SOURCE.test(name)?moves:[])}};
try{copyDirectory("",[[root,home]],!1)}catch(error){throw new UserError(`Cannot copy ${root} (${messageOf(error)}). Give --source the project's root, and TMPDIR room for it.`)}}function cacheMoves(root,path,home){
let file=join4(root,path,"CMakeCache.txt");if(!existsSync3(file))return;let text=readFileSync2(file,"utf8"),[build="",source=""]=["CACHEFILE_DIR","HOME_DIRECTORY"].map(name=>new RegExp(`^CMAKE_${name}\
:\\w+=(.*)$`,"m").exec(text)?.[1]);return followLinks(build)!==followLinks(join4(root,path))||!isInside(root,followLinks(source))?"foreign":[[build,join4(home,path)],[source,join4(home,relative(root,followLinks(
source)))]]}function retarget(link,root,home){let target=resolve3(dirname3(link),readlinkSync(link));return isInside(root,target)?isAbsolute(readlinkSync(link))?join4(home,relative(root,target)):readlinkSync(
link):target}function copyFile(source,copy,moves){let{size,mode,mtimeMs}=statSync(source);copyFileSync2(source,copy,constants.COPYFILE_FICLONE),chmodSync(copy,mode|128);let head=headOf(copy);if(size<=
LARGEST_TEXT&&moves.length>0&&!head.includes("\0")){let asBytes=path=>Buffer.from(path).toString("latin1"),text=readFileSync2(copy,"latin1"),moved=relocate(text,moves.map(([from,to])=>[asBytes(from),asBytes(
to)]));moved!==text&&writeFileSync2(copy,moved,"latin1")}let time=head.startsWith("\x7FELF")||/^!<(arch|thin)>/.test(head)||source.endsWith(".o")?PREBUILT:Math.min(mtimeMs,Date.now())/1e3;utimesSync(copy,
time,time)}function headOf(path){let[file,buffer]=[openSync(path,"r"),Buffer.alloc(4096)];try{return buffer.toString("latin1",0,readSync(file,buffer))}finally{closeSync(file)}}async function cloneTree(from,to){
let exit=await execute("cp",["-a",from,to]);if(!exit.ok)throw new UserError(`Cannot copy a build; give TMPDIR more room. ${describeFailure("cp",exit)}`)}import{spawn}from"node:child_process";import{constants as constants2}from"node:os";import{stripVTControlCharacters}from"node:util";var OUTPUT_LIMIT=2**24,Shell=class{constructor(launcher,cores=[],signal){this.cores=cores;this.signal=signal;this.child=spawn(launcher,cores.map(String),{stdio:["pipe","pipe","ignore"],detached:!0,env:{}}),
this.closed=new Promise(resolve4=>this.child.on("exit",resolve4).on("error",resolve4)),this.child.stdin.on("error",()=>{}),this.chunks=this.child.stdout[Symbol.asyncIterator](),signal?.addEventListener(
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
was killed, or could not start. Set TMPDIR to a directory that allows programs to run.");return value}};function describeEnding(how,status,seconds){let nameOfSignal=number2=>Object.entries(constants2.
signals).find(([,each])=>each===number2)?.[0];if(how==="timeout")return`did not finish within ${Math.round(seconds)} s`;if(how==="flood")return`printed more than ${bytes(OUTPUT_LIMIT)} and was stopped\
; send what is not needed to /dev/null`;if(how==="signal")return`was killed by ${nameOfSignal(status)??`signal ${status}`}`;let killer=nameOfSignal(status-128);return`exited with status ${status}${killer?
` (${killer})`:""}`}var LINES_SHOWN=12,ERROR=/: (fatal )?error: |undefined reference|multiple definition|ld: cannot find/,LINK_FAILED=/error: (ld returned|linker command failed)/;function lastWords({stdout,
stderr}){let lines=text=>stripVTControlCharacters(text.slice(-1e6)).split(/\r?\n/).filter(line=>line.trim()),[out,err]=[lines(stdout),lines(stderr)],all=[...out,...err],error=all.findIndex(line=>ERROR.
test(line)&&!LINK_FAILED.test(line)),tail=[...out.slice(-Math.max(4,LINES_SHOWN-err.length)),...err.slice(-LINES_SHOWN)];return(error<0?tail:all.slice(error,error+LINES_SHOWN)).map(line=>`  ${clip(plain(
line),240)}`).join(`
`)||"  (nothing)"}var Command=string().trim().min(1).max(1e4).regex(/^[^\0]*$/,"expected a shell command"),WorkloadName=string().regex(/^\w[\w .-]{0,63}$/,"expected a name of letters, digits, spaces, dots and hyphens"),
Pattern=string().min(1).max(1e3),Better=word(["lower","higher"]),Share=numeric(number().min(.001).lt(1,"expected a share, such as 0.05 for 5%")),MetricSettings=strictObject({metric:Pattern,name:string().
min(1).max(80).optional(),better:Better.optional(),"min-effect":Share.optional()}),WorkloadSettings=strictObject({build:Command.optional(),run:Command,metric:Pattern.optional(),metrics:array(preprocess(
each=>typeof each=="string"?{metric:each}:each,MetricSettings)).max(50).optional(),exclude:preprocess(each=>typeof each=="string"?[each]:each,array(Pattern).max(200)).optional(),better:Better.optional(),
test:Command.optional(),"min-effect":Share.default(.05)}),Workload=WorkloadSettings.extend({name:WorkloadName});function metricsOf({metric,metrics=[],better}){return[...metric!==void 0||metrics.length===
0?[{metric}]:[],...metrics].map(each=>({better,...each}))}function leastEffectOf(workload){return Math.min(...metricsOf(workload).map(each=>each["min-effect"]??workload["min-effect"]))}var WorkloadFailure=class extends UserError{constructor(step,tree,message,exit){
super(message);this.step=step;this.tree=tree;this.exit=exit}step;tree;exit};function failureOf(step,tree,exit,manner=""){let limit=step==="run"&&!manner?"--budget":"--time-budget",remedy=exit.timedOut?
` If it needs longer, raise ${limit}.`:"",message=`The ${manner}${step} of ${tree} ${exit.ending}.${remedy} It printed:
${lastWords(exit)}`;return new WorkloadFailure(step,tree,message,exit)}var UNNAMED_WORKLOAD="workload",PROGRAM_BUDGET_SECONDS=60;var blank=text=>text.replace(/[^\n]/g," "),COMMENT_OR_LITERAL=/^\xef\xbb\xbf|\/\/(?:\\\r?\n|[^\n])*|\/\*[\s\S]*?\*\/|\b(?:u8|[uUL])?R"([^\s()\\]{0,16})\([\s\S]*?\)\1"|"(?:\\[\s\S]|[^"\\\n])*"|\b\d[\w']*|'(?:\\.|[^'\\\n])+'/g;
function codeOnly(text){return text.replace(COMMENT_OR_LITERAL,found=>/^\d/.test(found)||found==='"C"'||found==='"C++"'?found:found.startsWith("/")||found.startsWith("\xEF")?blank(found):found.endsWith(
"'")?`'0'${blank(found.slice(3))}`:`""${blank(found.slice(2))}`)}var DIRECTIVE=/^[ \t]*#[ \t]*(\w*)((?:\\\r?\n|[^\n])*)/gm,ATTRIBUTE=/^(__attribute__|__declspec|\[\[|alignas|_Alignas|_Pragma|__pragma|_N(onnull|ullable|ull_unspecified)|constinit\b|__restrict|(inline )?namespace\b[^{]*\{$|\}$)/;
function annotationsIn(codes){let bodies=new Map;for(let code of codes)for(let[,name="",body=""]of code.matchAll(/^[ \t]*#[ \t]*define[ \t]+(\w+)(?:\([^)]*\))?((?:\\\r?\n|[^\n])*)/gm))getOrCreate(bodies,
name,()=>[]).push(body.replace(/\\\r?\n/g," ").trim());let found=new Set,isAnnotation=body=>body===""||ATTRIBUTE.test(body)||found.has(/^\w+/.exec(body)?.[0]??"")&&!/[;{]/.test(body);for(let size=-1;size<
found.size;){size=found.size;for(let[name,all]of bodies)all.every(isAnnotation)&&/[A-Z_]/.test(name)&&found.add(name)}return found}var ARGUMENTS=String.raw`(?:[ \t]*\((?:[^()]|\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\))*\))`,
CAPITALS=String.raw`(?:[A-Z][A-Z0-9]*_[A-Z0-9_]+|[A-Z]{3,})\b`,BY_POSITION=[String.raw`((?:\b(?:__attribute__|__declspec|alignas|_Alignas)${ARGUMENTS}|\[\[[^\]]*\]\]))`,String.raw`\b(?:class|struct|union)\s+((?:${CAPITALS}${ARGUMENTS}?\s+)+)(?!final\b)[A-Za-z_][\w:]*\s*(?:final\s*)?[:{<]`,
String.raw`(?:[\w>*&][ \t*&]+[a-z_]\w*|\]|\)|\bconst)(?<!\b(?:return|else|do|case|const|new))\s+([A-Z][A-Z0-9]*_[A-Z0-9_]*(?:_BY|_REQUIRED|_EXCLUDED|_AFTER|_BEFORE|_FUNCTION)${ARGUMENTS})`,String.raw`^[ \t]*(${CAPITALS})[ \t]+(?=(?:static|extern|inline|virtual|void|int|long|unsigned|bool|char|std::)\b)`,
String.raw`^[ \t]*(Q_OBJECT|\w*(?:BEGIN|END)_(?:NAMESPACE|DECLS)\w*|\w*NAMESPACE_(?:BEGIN|END))[ \t\r]*$`].map(source=>new RegExp(source,"dgm")),CAPTURED_REFERENCE=/&(?=\w+\s*=[^=])(?<=\[([^[\];]*,)?\s*&)/g,
ATOMIC_OF=/\b_Atomic\s*\([\w\s]+(\)|\*\s*\)(?=\s*\w+\s*[;=[]))/g;function mask(code,macros){let{text:plain2,branches,dead}=withoutDirectives(code),annotations=[],text=plain2.replace(new RegExp(String.
raw`\b[A-Za-z_]\w*(?=(${ARGUMENTS})?)`,"g"),(word2,args,at)=>(macros.has(word2)&&annotations.push([at,at+word2.length+(args?.length??0)]),word2));text=blanked(text,annotations);for(let pattern of BY_POSITION){
let spans=[...text.matchAll(pattern)].flatMap(({indices})=>indices?.[1]?[indices[1]]:[]);text=blanked(text,spans),annotations.push(...spans)}return text=text.replace(CAPTURED_REFERENCE," ").replace(ATOMIC_OF,
found=>found.replace(/[()]/g," ")),{text,annotations,branches,dead}}function blanked(text,spans){let[result,done]=["",0];for(let[start,end]of spans.toSorted(([a],[b])=>a-b))end<=done||(result+=text.slice(
done,Math.max(done,start))+blank(text.slice(Math.max(done,start),end)),done=end);return result+text.slice(done)}function withoutDirectives(code){let dead=[],branches=[],open=[],text=code.replace(DIRECTIVE,
blank);for(let{0:line,1:word2="",2:rest="",index}of code.matchAll(DIRECTIVE)){let end=index+line.length;if(word2.startsWith("if")){let isGuard=word2==="ifndef"&&/^\s*#\s*define\b/.test(code.slice(end,
end+200))&&code.slice(0,index).trim()==="";open.push({start:end,isGuard,isDead:rest.trim()==="0",done:[]})}let current=open.at(-1);!current||!/^(el|endif)/.test(word2)||((current.isDead?dead:current.done).
push([current.start,index]),Object.assign(current,{start:end,isDead:!1}),word2==="endif"&&(open.pop(),current.isGuard||branches.push(...current.done),current.done.length>1&&!current.done.every(span=>isWhole(
text.slice(...span)))&&(text=blanked(text,current.done.slice(1)))))}return{text:blanked(text,dead),branches,dead}}function isWhole(code){let number2=character=>code.split(character).length;return number2(
"{")===number2("}")&&number2("(")===number2(")")&&/(^|[;}])\s*$/.test(code)}function parsePatch(uniDiff){let diffstr=uniDiff.split(/\n/),list=[],i=0;function isGitDiffHeader(line){return/^diff --git /.test(line)}function isDiffHeader(line){return isGitDiffHeader(line)||/^Index:\s/.
test(line)||/^diff(?: -r \w+)+\s/.test(line)}function isFileHeader(line){return/^(---|\+\+\+)\s/.test(line)}function isHunkHeader(line){return/^@@\s/.test(line)}function parseIndex(){var _a;let index={};
index.hunks=[],list.push(index);let seenDiffHeader=!1;for(;i<diffstr.length;){let line=diffstr[i];if(isFileHeader(line)||isHunkHeader(line))break;if(isGitDiffHeader(line)){if(seenDiffHeader)return;seenDiffHeader=
!0,index.isGit=!0;let paths=parseGitDiffHeader(line);for(paths&&(index.oldFileName=paths.oldFileName,index.newFileName=paths.newFileName),i++;i<diffstr.length;){let extLine=diffstr[i];if(isFileHeader(
extLine)||isHunkHeader(extLine)||isDiffHeader(extLine))break;let renameFromMatch=/^rename from (.*)/.exec(extLine);renameFromMatch&&(index.oldFileName="a/"+unquoteIfQuoted(renameFromMatch[1]),index.isRename=
!0);let renameToMatch=/^rename to (.*)/.exec(extLine);renameToMatch&&(index.newFileName="b/"+unquoteIfQuoted(renameToMatch[1]),index.isRename=!0);let copyFromMatch=/^copy from (.*)/.exec(extLine);copyFromMatch&&
(index.oldFileName="a/"+unquoteIfQuoted(copyFromMatch[1]),index.isCopy=!0);let copyToMatch=/^copy to (.*)/.exec(extLine);copyToMatch&&(index.newFileName="b/"+unquoteIfQuoted(copyToMatch[1]),index.isCopy=
!0);let newFileModeMatch=/^new file mode (\d+)/.exec(extLine);newFileModeMatch&&(index.isCreate=!0,index.newMode=newFileModeMatch[1]);let deletedFileModeMatch=/^deleted file mode (\d+)/.exec(extLine);
deletedFileModeMatch&&(index.isDelete=!0,index.oldMode=deletedFileModeMatch[1]);let oldModeMatch=/^old mode (\d+)/.exec(extLine);oldModeMatch&&(index.oldMode=oldModeMatch[1]);let newModeMatch=/^new mode (\d+)/.
exec(extLine);newModeMatch&&(index.newMode=newModeMatch[1]),/^Binary files /.test(extLine)&&(index.isBinary=!0),i++}continue}else if(isDiffHeader(line)){if(seenDiffHeader)return;seenDiffHeader=!0;let headerMatch=/^(?:Index:|diff(?: -r \w+)+)\s+/.
exec(line);headerMatch&&(index.index=line.substring(headerMatch[0].length).trim())}i++}if(parseFileHeader(index),parseFileHeader(index),index.oldFileName===void 0!=(index.newFileName===void 0))throw new Error(
"Missing "+(index.oldFileName!==void 0?'"+++ ..."':'"--- ..."')+" file header for "+((_a=index.oldFileName)!==null&&_a!==void 0?_a:index.newFileName));for(;i<diffstr.length;){let line=diffstr[i];if(isDiffHeader(
line)||isFileHeader(line)||/^===================================================================/.test(line))break;isHunkHeader(line)?index.hunks.push(parseHunk()):i++}}function parseGitDiffHeader(line){
let rest=line.substring(11);if(rest.startsWith('"')){let oldPath=parseQuotedFileName(rest);if(oldPath===null)return null;let afterOld=rest.substring(oldPath.rawLength+1),newFileName;if(afterOld.startsWith(
'"')){let newPath=parseQuotedFileName(afterOld);if(newPath===null)return null;newFileName=newPath.fileName}else newFileName=afterOld;return{oldFileName:oldPath.fileName,newFileName}}let quoteIdx=rest.
indexOf('"');if(quoteIdx>0){let oldFileName=rest.substring(0,quoteIdx-1),newPath=parseQuotedFileName(rest.substring(quoteIdx));return newPath===null?null:{oldFileName,newFileName:newPath.fileName}}if(rest.
startsWith("a/")){let splits=[],idx=0;for(;idx=rest.indexOf(" b/",idx+1),idx!==-1;)splits.push(idx);if(splits.length>0){let mid=splits[Math.floor(splits.length/2)];return{oldFileName:rest.substring(0,
mid),newFileName:rest.substring(mid+1)}}}return null}function unquoteIfQuoted(s){if(s.startsWith('"')){let parsed=parseQuotedFileName(s);if(parsed)return parsed.fileName}return s}function parseQuotedFileName(s){
if(!s.startsWith('"'))return null;let result="",j=1;for(;j<s.length;){if(s[j]==='"')return{fileName:result,rawLength:j+1};if(s[j]==="\\"&&j+1<s.length)switch(j++,s[j]){case"a":result+="\x07";break;case"\
b":result+="\b";break;case"f":result+="\f";break;case"n":result+=`
`;break;case"r":result+="\r";break;case"t":result+="	";break;case"v":result+="\v";break;case"\\":result+="\\";break;case'"':result+='"';break;case"0":case"1":case"2":case"3":case"4":case"5":case"6":case"\
7":{if(j+2>=s.length||s[j+1]<"0"||s[j+1]>"7"||s[j+2]<"0"||s[j+2]>"7")return null;let bytes2=[parseInt(s.substring(j,j+3),8)];for(j+=3;s[j]==="\\"&&s[j+1]>="0"&&s[j+1]<="7";){if(j+3>=s.length||s[j+2]<"\
0"||s[j+2]>"7"||s[j+3]<"0"||s[j+3]>"7")return null;bytes2.push(parseInt(s.substring(j+1,j+4),8)),j+=4}result+=new TextDecoder("utf-8").decode(new Uint8Array(bytes2));continue}default:return null}else result+=
s[j];j++}return null}function parseFileHeader(index){let fileHeaderMatch=/^(---|\+\+\+)\s+/.exec(diffstr[i]);if(fileHeaderMatch){let prefix=fileHeaderMatch[1],data=diffstr[i].substring(3).trim().split(
"	",2),header=(data[1]||"").trim(),fileName=data[0];fileName.startsWith('"')?fileName=unquoteIfQuoted(fileName):fileName=fileName.replace(/\\\\/g,"\\"),prefix==="---"?(index.oldFileName=fileName,index.
oldHeader=header):(index.newFileName=fileName,index.newHeader=header),i++}}function parseHunk(){var _a;let chunkHeaderIndex=i,chunkHeaderLine=diffstr[i++],chunkHeader=chunkHeaderLine.split(/@@ -(\d+)(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/),
hunk={oldStart:+chunkHeader[1],oldLines:typeof chunkHeader[2]>"u"?1:+chunkHeader[2],newStart:+chunkHeader[3],newLines:typeof chunkHeader[4]>"u"?1:+chunkHeader[4],lines:[]};hunk.oldLines===0&&(hunk.oldStart+=
1),hunk.newLines===0&&(hunk.newStart+=1);let addCount=0,removeCount=0;for(;i<diffstr.length&&(removeCount<hunk.oldLines||addCount<hunk.newLines||!((_a=diffstr[i])===null||_a===void 0)&&_a.startsWith("\
\\"));i++){let operation=diffstr[i].length==0&&i!=diffstr.length-1?" ":diffstr[i][0];if(operation==="+"||operation==="-"||operation===" "||operation==="\\")hunk.lines.push(diffstr[i]),operation==="+"?
addCount++:operation==="-"?removeCount++:operation===" "&&(addCount++,removeCount++);else throw new Error(`Hunk at line ${chunkHeaderIndex+1} contained invalid line ${diffstr[i]}`)}if(!addCount&&hunk.
newLines===1&&(hunk.newLines=0),!removeCount&&hunk.oldLines===1&&(hunk.oldLines=0),addCount!==hunk.newLines)throw new Error("Added line count did not match for hunk at line "+(chunkHeaderIndex+1));if(removeCount!==
hunk.oldLines)throw new Error("Removed line count did not match for hunk at line "+(chunkHeaderIndex+1));if(i<diffstr.length&&diffstr[i]&&/^[+ -]/.test(diffstr[i])&&!isFileHeader(diffstr[i]))throw new Error(
"Hunk at line "+(chunkHeaderIndex+1)+" has more lines than expected (expected "+hunk.oldLines+" old lines and "+hunk.newLines+" new lines)");return hunk}for(;i<diffstr.length;)parseIndex();return list}function hasOnlyWinLineEndings(string2){return string2.includes(`\r
`)&&!string2.startsWith(`
`)&&!string2.match(/[^\r]\n/)}function hasOnlyUnixLineEndings(string2){return!string2.includes(`\r
`)&&string2.includes(`
`)}function unixToWin(patch){return Array.isArray(patch)?patch.map(p=>unixToWin(p)):Object.assign(Object.assign({},patch),{hunks:patch.hunks.map(hunk=>Object.assign(Object.assign({},hunk),{lines:hunk.lines.
map((line,i)=>{var _a;return line.startsWith("\\")||line.endsWith("\r")||!((_a=hunk.lines[i+1])===null||_a===void 0)&&_a.startsWith("\\")?line:line+"\r"})}))})}function winToUnix(patch){return Array.isArray(
patch)?patch.map(p=>winToUnix(p)):Object.assign(Object.assign({},patch),{hunks:patch.hunks.map(hunk=>Object.assign(Object.assign({},hunk),{lines:hunk.lines.map(line=>line.endsWith("\r")?line.substring(
0,line.length-1):line)}))})}function isUnix(patch){return Array.isArray(patch)||(patch=[patch]),!patch.some(index=>index.hunks.some(hunk=>hunk.lines.some(line=>!line.startsWith("\\")&&line.endsWith("\r"))))}
function isWin(patch){return Array.isArray(patch)||(patch=[patch]),patch.some(index=>index.hunks.some(hunk=>hunk.lines.some(line=>line.endsWith("\r"))))&&patch.every(index=>index.hunks.every(hunk=>hunk.
lines.every((line,i)=>{var _a;return line.startsWith("\\")||line.endsWith("\r")||((_a=hunk.lines[i+1])===null||_a===void 0?void 0:_a.startsWith("\\"))})))}function distance_iterator_default(start,minLine,maxLine){let wantForward=!0,backwardExhausted=!1,forwardExhausted=!1,localOffset=1;return function iterator(){if(wantForward&&!forwardExhausted){if(backwardExhausted?
localOffset++:wantForward=!1,start+localOffset<=maxLine)return start+localOffset;forwardExhausted=!0}if(!backwardExhausted)return forwardExhausted||(wantForward=!0),minLine<=start-localOffset?start-localOffset++:
(backwardExhausted=!0,iterator())}}function applyPatch(source,patch,options={}){let patches;if(typeof patch=="string"?patches=parsePatch(patch):Array.isArray(patch)?patches=patch:patches=[patch],patches.length>1)throw new Error("applyP\
atch only works with a single input.");return applyStructuredPatch(source,patches[0],options)}function applyStructuredPatch(source,patch,options={}){(options.autoConvertLineEndings||options.autoConvertLineEndings==
null)&&(hasOnlyWinLineEndings(source)&&isUnix(patch)?patch=unixToWin(patch):hasOnlyUnixLineEndings(source)&&isWin(patch)&&(patch=winToUnix(patch)));let lines=source.split(`
`),hunks=patch.hunks,compareLine=options.compareLine||((lineNumber,line,operation,patchContent)=>line===patchContent),fuzzFactor=options.fuzzFactor||0,minLine=0;if(fuzzFactor<0||!Number.isInteger(fuzzFactor))
throw new Error("fuzzFactor must be a non-negative integer");if(!hunks.length)return source;let prevLine="",removeEOFNL=!1,addEOFNL=!1;for(let i=0;i<hunks[hunks.length-1].lines.length;i++){let line=hunks[hunks.
length-1].lines[i];line[0]=="\\"&&(prevLine[0]=="+"?removeEOFNL=!0:prevLine[0]=="-"&&(addEOFNL=!0)),prevLine=line}if(removeEOFNL){if(addEOFNL){if(!fuzzFactor&&lines[lines.length-1]=="")return!1}else if(lines[lines.
length-1]=="")lines.pop();else if(!fuzzFactor)return!1}else if(addEOFNL){if(lines[lines.length-1]!="")lines.push("");else if(!fuzzFactor)return!1}function applyHunk(hunkLines,toPos,maxErrors,hunkLinesI=0,lastContextLineMatched=!0,patchedLines=[],patchedLinesLength=0){
let nConsecutiveOldContextLines=0,nextContextLineMustMatch=!1;for(;hunkLinesI<hunkLines.length;hunkLinesI++){let hunkLine=hunkLines[hunkLinesI],operation=hunkLine.length>0?hunkLine[0]:" ",content=hunkLine.
length>0?hunkLine.substr(1):hunkLine;if(operation==="-")if(compareLine(toPos+1,lines[toPos],operation,content))toPos++,nConsecutiveOldContextLines=0;else return!maxErrors||lines[toPos]==null?null:(patchedLines[patchedLinesLength]=
lines[toPos],applyHunk(hunkLines,toPos+1,maxErrors-1,hunkLinesI,!1,patchedLines,patchedLinesLength+1));if(operation==="+"){if(!lastContextLineMatched)return null;patchedLines[patchedLinesLength]=content,
patchedLinesLength++,nConsecutiveOldContextLines=0,nextContextLineMustMatch=!0}if(operation===" ")if(nConsecutiveOldContextLines++,patchedLines[patchedLinesLength]=lines[toPos],compareLine(toPos+1,lines[toPos],
operation,content))patchedLinesLength++,lastContextLineMatched=!0,nextContextLineMustMatch=!1,toPos++;else return nextContextLineMustMatch||!maxErrors?null:lines[toPos]&&(applyHunk(hunkLines,toPos+1,maxErrors-
1,hunkLinesI+1,!1,patchedLines,patchedLinesLength+1)||applyHunk(hunkLines,toPos+1,maxErrors-1,hunkLinesI,!1,patchedLines,patchedLinesLength+1))||applyHunk(hunkLines,toPos,maxErrors-1,hunkLinesI+1,!1,patchedLines,
patchedLinesLength)}return patchedLinesLength-=nConsecutiveOldContextLines,toPos-=nConsecutiveOldContextLines,patchedLines.length=patchedLinesLength,{patchedLines,oldLineLastI:toPos-1}}let resultLines=[],
prevHunkOffset=0;for(let i=0;i<hunks.length;i++){let hunk=hunks[i],hunkResult,maxLine=lines.length-hunk.oldLines+fuzzFactor,toPos;for(let maxErrors=0;maxErrors<=fuzzFactor;maxErrors++){toPos=hunk.oldStart+
prevHunkOffset-1;let iterator=distance_iterator_default(toPos,minLine,maxLine);for(;toPos!==void 0&&(hunkResult=applyHunk(hunk.lines,toPos,maxErrors),!hunkResult);toPos=iterator());if(hunkResult)break}
if(!hunkResult)return!1;for(let i2=minLine;i2<toPos;i2++)resultLines.push(lines[i2]);for(let i2=0;i2<hunkResult.patchedLines.length;i2++){let line=hunkResult.patchedLines[i2];resultLines.push(line)}minLine=
hunkResult.oldLineLastI+1,prevHunkOffset=toPos+1-hunk.oldStart}for(let i=minLine;i<lines.length;i++)resultLines.push(lines[i]);return resultLines.join(`
`)}var Diff=class{diff(oldStr,newStr,options={}){let callback;typeof options=="function"?(callback=options,options={}):"callback"in options&&(callback=options.callback);let oldString=this.castInput(oldStr,
options),newString=this.castInput(newStr,options),oldTokens=this.removeEmpty(this.tokenize(oldString,options)),newTokens=this.removeEmpty(this.tokenize(newString,options));return this.diffWithOptionsObj(
oldTokens,newTokens,options,callback)}diffWithOptionsObj(oldTokens,newTokens,options,callback){var _a;let done=value=>{if(value=this.postProcess(value,options),callback){setTimeout(function(){callback(
value)},0);return}else return value},newLen=newTokens.length,oldLen=oldTokens.length,editLength=1,maxEditLength=newLen+oldLen;options.maxEditLength!=null&&(maxEditLength=Math.min(maxEditLength,options.
maxEditLength));let maxExecutionTime=(_a=options.timeout)!==null&&_a!==void 0?_a:1/0,abortAfterTimestamp=Date.now()+maxExecutionTime,bestPath=[{oldPos:-1,lastComponent:void 0}],newPos=this.extractCommon(
bestPath[0],newTokens,oldTokens,0,options);if(bestPath[0].oldPos+1>=oldLen&&newPos+1>=newLen)return done(this.buildValues(bestPath[0].lastComponent,newTokens,oldTokens));let minDiagonalToConsider=-1/0,
maxDiagonalToConsider=1/0,execEditLength=()=>{for(let diagonalPath=Math.max(minDiagonalToConsider,-editLength);diagonalPath<=Math.min(maxDiagonalToConsider,editLength);diagonalPath+=2){let basePath,removePath=bestPath[diagonalPath-
1],addPath=bestPath[diagonalPath+1];removePath&&(bestPath[diagonalPath-1]=void 0);let canAdd=!1;if(addPath){let addPathNewPos=addPath.oldPos-diagonalPath;canAdd=addPath&&0<=addPathNewPos&&addPathNewPos<
newLen}let canRemove=removePath&&removePath.oldPos+1<oldLen;if(!canAdd&&!canRemove){bestPath[diagonalPath]=void 0;continue}if(!canRemove||canAdd&&removePath.oldPos<addPath.oldPos?basePath=this.addToPath(
addPath,!0,!1,0,options):basePath=this.addToPath(removePath,!1,!0,1,options),newPos=this.extractCommon(basePath,newTokens,oldTokens,diagonalPath,options),basePath.oldPos+1>=oldLen&&newPos+1>=newLen)return done(
this.buildValues(basePath.lastComponent,newTokens,oldTokens))||!0;bestPath[diagonalPath]=basePath,basePath.oldPos+1>=oldLen&&(maxDiagonalToConsider=Math.min(maxDiagonalToConsider,diagonalPath-1)),newPos+
1>=newLen&&(minDiagonalToConsider=Math.max(minDiagonalToConsider,diagonalPath+1))}editLength++};if(callback)(function exec(){setTimeout(function(){if(editLength>maxEditLength||Date.now()>abortAfterTimestamp)
return callback(void 0);execEditLength()||exec()},0)})();else for(;editLength<=maxEditLength&&Date.now()<=abortAfterTimestamp;){let ret=execEditLength();if(ret)return ret}}addToPath(path,added,removed,oldPosInc,options){
let last=path.lastComponent;return last&&!options.oneChangePerToken&&last.added===added&&last.removed===removed?{oldPos:path.oldPos+oldPosInc,lastComponent:{count:last.count+1,added,removed,previousComponent:last.
previousComponent}}:{oldPos:path.oldPos+oldPosInc,lastComponent:{count:1,added,removed,previousComponent:last}}}extractCommon(basePath,newTokens,oldTokens,diagonalPath,options){let newLen=newTokens.length,
oldLen=oldTokens.length,oldPos=basePath.oldPos,newPos=oldPos-diagonalPath,commonCount=0;for(;newPos+1<newLen&&oldPos+1<oldLen&&this.equals(oldTokens[oldPos+1],newTokens[newPos+1],options);)newPos++,oldPos++,
commonCount++,options.oneChangePerToken&&(basePath.lastComponent={count:1,previousComponent:basePath.lastComponent,added:!1,removed:!1});return commonCount&&!options.oneChangePerToken&&(basePath.lastComponent=
{count:commonCount,previousComponent:basePath.lastComponent,added:!1,removed:!1}),basePath.oldPos=oldPos,newPos}equals(left,right,options){return options.comparator?options.comparator(left,right):left===
right||!!options.ignoreCase&&left.toLowerCase()===right.toLowerCase()}removeEmpty(array2){let ret=[];for(let i=0;i<array2.length;i++)array2[i]&&ret.push(array2[i]);return ret}castInput(value,options){
return value}tokenize(value,options){return Array.from(value)}join(chars){return chars.join("")}postProcess(changeObjects,options){return changeObjects}get useLongestToken(){return!1}buildValues(lastComponent,newTokens,oldTokens){
let components=[],nextComponent;for(;lastComponent;)components.push(lastComponent),nextComponent=lastComponent.previousComponent,delete lastComponent.previousComponent,lastComponent=nextComponent;components.
reverse();let componentLen=components.length,componentPos=0,newPos=0,oldPos=0;for(;componentPos<componentLen;componentPos++){let component=components[componentPos];if(component.removed)component.value=
this.join(oldTokens.slice(oldPos,oldPos+component.count)),oldPos+=component.count;else{if(!component.added&&this.useLongestToken){let value=newTokens.slice(newPos,newPos+component.count);value=value.map(
function(value2,i){let oldValue=oldTokens[oldPos+i];return oldValue.length>value2.length?oldValue:value2}),component.value=this.join(value)}else component.value=this.join(newTokens.slice(newPos,newPos+
component.count));newPos+=component.count,component.added||(oldPos+=component.count)}}return components}};var LineDiff=class extends Diff{constructor(){super(...arguments),this.tokenize=tokenize}equals(left,right,options){return options.ignoreWhitespace?((!options.newlineIsToken||!left.includes(`
`))&&(left=left.trim()),(!options.newlineIsToken||!right.includes(`
`))&&(right=right.trim())):options.ignoreNewlineAtEof&&!options.newlineIsToken&&(left.endsWith(`
`)&&(left=left.slice(0,-1)),right.endsWith(`
`)&&(right=right.slice(0,-1))),super.equals(left,right,options)}},lineDiff=new LineDiff;function diffLines(oldStr,newStr,options){return lineDiff.diff(oldStr,newStr,options)}function tokenize(value,options){options.stripTrailingCr&&(value=value.replace(/\r\n/g,`
`));let retLines=[],linesAndNewlines=value.split(/(\n|\r\n)/);linesAndNewlines[linesAndNewlines.length-1]||linesAndNewlines.pop();for(let i=0;i<linesAndNewlines.length;i++){let line=linesAndNewlines[i];
i%2&&!options.newlineIsToken?retLines[retLines.length-1]+=line:retLines.push(line)}return retLines}function structuredPatch(oldFileName,newFileName,oldStr,newStr,oldHeader,newHeader,options){let optionsObj;options?typeof options=="function"?optionsObj={callback:options}:optionsObj=options:optionsObj=
{},typeof optionsObj.context>"u"&&(optionsObj.context=4);let context=optionsObj.context;if(optionsObj.newlineIsToken)throw new Error("newlineIsToken may not be used with patch-generation functions, on\
ly with diffing functions");if(optionsObj.callback){let{callback}=optionsObj;diffLines(oldStr,newStr,Object.assign(Object.assign({},optionsObj),{callback:diff=>{let patch=diffLinesResultToPatch(diff);
callback(patch)}}))}else return diffLinesResultToPatch(diffLines(oldStr,newStr,optionsObj));function diffLinesResultToPatch(diff){if(!diff)return;diff.push({value:"",lines:[]});function contextLines(lines){
return lines.map(function(entry){return" "+entry})}let hunks=[],oldRangeStart=0,newRangeStart=0,curRange=[],oldLine=1,newLine=1;for(let i=0;i<diff.length;i++){let current=diff[i],lines=current.lines||
splitLines(current.value);if(current.lines=lines,current.added||current.removed){if(!oldRangeStart){let prev=diff[i-1];oldRangeStart=oldLine,newRangeStart=newLine,prev&&(curRange=context>0?contextLines(
prev.lines.slice(-context)):[],oldRangeStart-=curRange.length,newRangeStart-=curRange.length)}for(let line of lines)curRange.push((current.added?"+":"-")+line);current.added?newLine+=lines.length:oldLine+=
lines.length}else{if(oldRangeStart)if(lines.length<=context*2&&i<diff.length-2)for(let line of contextLines(lines))curRange.push(line);else{let contextSize=Math.min(lines.length,context);for(let line of contextLines(
lines.slice(0,contextSize)))curRange.push(line);let hunk={oldStart:oldRangeStart,oldLines:oldLine-oldRangeStart+contextSize,newStart:newRangeStart,newLines:newLine-newRangeStart+contextSize,lines:curRange};
hunks.push(hunk),oldRangeStart=0,newRangeStart=0,curRange=[]}oldLine+=lines.length,newLine+=lines.length}}for(let hunk of hunks)for(let i=0;i<hunk.lines.length;i++)hunk.lines[i].endsWith(`
`)?hunk.lines[i]=hunk.lines[i].slice(0,-1):(hunk.lines.splice(i+1,0,"\\ No newline at end of file"),i++);return{oldFileName,newFileName,oldHeader,newHeader,hunks}}}function splitLines(text){let hasTrailingNl=text.endsWith(`
`),result=text.split(`
`).map(line=>line+`
`);return hasTrailingNl?result.pop():result.push(result.pop().slice(0,-1)),result}var ArrayDiff=class extends Diff{tokenize(value){return value.slice()}join(value){return value}removeEmpty(value){return value}},arrayDiff=new ArrayDiff;function diffArrays(oldArr,newArr,options){return arrayDiff.
diff(oldArr,newArr,options)}function swapPrefix(fileName){return fileName===void 0||fileName==="/dev/null"?fileName:fileName.startsWith("a/")?"b/"+fileName.slice(2):fileName.startsWith("b/")?"a/"+fileName.slice(2):fileName}function reversePatch(structuredPatch2){
if(Array.isArray(structuredPatch2))return structuredPatch2.map(patch=>reversePatch(patch)).reverse();let reversed=Object.assign(Object.assign({},structuredPatch2),{oldFileName:structuredPatch2.isGit?swapPrefix(
structuredPatch2.newFileName):structuredPatch2.newFileName,oldHeader:structuredPatch2.newHeader,newFileName:structuredPatch2.isGit?swapPrefix(structuredPatch2.oldFileName):structuredPatch2.oldFileName,
newHeader:structuredPatch2.oldHeader,oldMode:structuredPatch2.newMode,newMode:structuredPatch2.oldMode,isCreate:structuredPatch2.isDelete,isDelete:structuredPatch2.isCreate,hunks:structuredPatch2.hunks.
map(hunk=>({oldLines:hunk.newLines,oldStart:hunk.newStart,newLines:hunk.oldLines,newStart:hunk.oldStart,lines:hunk.lines.map(l=>l.startsWith("-")?`+${l.slice(1)}`:l.startsWith("+")?`-${l.slice(1)}`:l)}))});
return structuredPatch2.isCopy&&(reversed.newFileName="/dev/null",reversed.newHeader=void 0,reversed.isDelete=!0,delete reversed.isCreate,delete reversed.isCopy,delete reversed.isRename,reversed.hunks=
[]),reversed}export{isInside,confined,applyChanges,walk,C_SOURCE,TRANSLATION_UNIT,withoutTemplateArguments,partsOfName,isSameName,wordPattern,isChangedIn,BUILD_FILE,isPlainType,NO_REPOSITORY,SUBFOLDER_GIT,askGit,prefixOf,
mirrorRepository,PREBUILT,relocate,copySource,cloneTree,Shell,lastWords,WorkloadName,MetricSettings,WorkloadSettings,Workload,metricsOf,leastEffectOf,WorkloadFailure,failureOf,UNNAMED_WORKLOAD,PROGRAM_BUDGET_SECONDS,
codeOnly,annotationsIn,mask,diffArrays,parsePatch,applyPatch,reversePatch,structuredPatch};
