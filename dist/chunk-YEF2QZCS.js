import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{COLUMNS,wrap}from"./chunk-4DNHCS4V.js";import{logLine}from"./chunk-HXBDDRVL.js";import{writeAtomically}from"./chunk-GCUEACK3.js";import{clip}from"./chunk-6HJAWYMJ.js";import{
attempt}from"./chunk-ZPCWBZDT.js";var colour=!!process.stdout.isTTY&&!process.env.NO_COLOR&&process.env.TERM!=="dumb",live=!!process.stderr.isTTY&&process.env.TERM!=="dumb";function status(line){live&&process.stderr.write(`\r${clip(line,
COLUMNS-1).padEnd(COLUMNS-1)}\r`)}function print(text){status(""),process.stdout.write(`${text}
`)}function note(text){status(""),process.stderr.write(`${live?wrap(text):text.split(`
`).map(logLine).join(`
`)}
`)}var warn=message=>note(`warning: ${message}`);async function succeeds(work){let succeeded=!0;return await attempt(work,message=>{note(`error: ${message}`),succeeded=!1}),succeeded}function emit(text,path){
path===void 0||path==="-"?print(text):writeAtomically(path,`${text}
`)}async function emitPieces(pieces,path){if(path!==void 0&&path!=="-")return writeAtomically(path,pieces);for(let piece of pieces)await new Promise(resolve=>process.stdout.write(piece,resolve))}function emitJson(value,path){
emit(JSON.stringify(value,null,2),path)}export{colour,live,status,print,note,warn,succeeds,emit,emitPieces,emitJson};
