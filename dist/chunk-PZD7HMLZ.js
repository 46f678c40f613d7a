import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{unique}from"./chunk-XIS7SCKW.js";import{posix}from"node:path";function normalise(path){return posix.normalize(path.replaceAll("\\","/"))}function pathMapper(scan,repository){let paths=unique([...scan.findings.map(({file})=>file),...scan.sourceFiles].map(normalise)),
votes=new Map;for(let path of paths)for(let start=0;start>=0;start=path.indexOf("/",start)+1||-1)repository.has(path.slice(start))&&votes.set(path.slice(0,start),(votes.get(path.slice(0,start))??0)+1);
let[root]=[...votes].sort(([a,forA],[b,forB])=>forB-forA||a.length-b.length)[0]??[];return path=>{let whole=normalise(path),relative=root!==void 0&&whole.startsWith(root)?whole.slice(root.length):whole;
return repository.has(relative)?relative:void 0}}export{pathMapper};
