import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{getOrCreate}from"./chunk-ACGPKJJ5.js";import{readFileSync}from"node:fs";var ROOT=new URL(import.meta.url.endsWith(".ts")?"../../templates/":"../templates/",import.meta.url),texts=new Map;function templateText(path){return getOrCreate(texts,path,()=>readFileSync(new URL(path,
ROOT),"utf8"))}export{templateText};
