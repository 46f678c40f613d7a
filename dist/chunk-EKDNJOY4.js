import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{clip}from"./chunk-6HJAWYMJ.js";import{spawn}from"node:child_process";import{setMaxListeners}from"node:events";import{accessSync,constants}from"node:fs";import{delimiter,resolve}from"node:path";var OUTPUT_KEPT=2**24;function which(program,path=process.env.PATH??""){return(program.includes("/")?[resolve(program)]:path.split(delimiter).map(dir=>resolve(dir,program))).find(candidate=>{try{return accessSync(
candidate,constants.X_OK),!0}catch{return!1}})}function execute(program,args,options={}){let{cwd,seconds,signal,descriptor,argv0,env={...process.env,LC_ALL:"C",MAKEFLAGS:""}}=options;signal?.throwIfAborted();
let child=spawn(program,args,{cwd,stdio:["ignore","pipe","pipe",descriptor??"ignore"],detached:!0,env,argv0}),output={stdout:"",stderr:""};for(let name of["stdout","stderr"])child[name]?.setEncoding("\
utf8").on("data",text=>{output[name]=(output[name]+text).slice(-OUTPUT_KEPT)});let kill=()=>{try{child.pid&&process.kill(-child.pid,"SIGKILL")}catch{}},ending,timer=seconds===void 0?void 0:setTimeout(
()=>{ending=`did not finish within ${Math.round(seconds??0)} s`,kill()},seconds*1e3);return signal?.addEventListener("abort",kill),child.on("error",error=>{ending=`could not be started (${error.message}\
)`}),child.on("exit",kill),new Promise((resolve2,reject)=>{child.on("close",(status,killer)=>{clearTimeout(timer),signal?.removeEventListener("abort",kill),ending??=killer?`was killed by ${killer}`:`e\
xited with status ${status}`,signal?.aborted?reject(signal.reason):resolve2({ok:status===0,...output,ending})})})}function describeFailure(name,{ending,stderr}){let words=clip(stderr.trim(),1500);return`${name}\
 ${ending}${words?`:
${words}`:"."}`}function interruption(){let controller=new AbortController;setMaxListeners(0,controller.signal);for(let name of["SIGINT","SIGTERM","SIGHUP"])process.once(name,()=>controller.abort());return controller.
signal}export{which,execute,describeFailure,interruption};
