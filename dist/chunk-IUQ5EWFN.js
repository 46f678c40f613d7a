import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{decodeStore,encodeStore}from"./chunk-JTU6OA65.js";import{withLock}from"./chunk-D5NZXT5Q.js";import{labelCount,merge}from"./chunk-7JF42WGD.js";import{followLinks,writeAtomically}from"./chunk-GCUEACK3.js";
import{readBytes}from"./chunk-RFK2DKAD.js";import{existsSync}from"node:fs";import{dirname}from"node:path";async function readStore(path){return decodeStore(await readBytes(path),path)}async function readStoreIfAny(path){return existsSync(path)?readStore(path):[]}function addToStore(path,entries,warn){return withLock(
dirname(followLinks(path)),async()=>{let before=await readStoreIfAny(path),store=merge(before,entries),added=labelCount(store)-labelCount(before);return(entries.length>0||!existsSync(path))&&writeAtomically(
path,encodeStore(store,warn)),{store,added}})}export{readStore,readStoreIfAny,addToStore};
