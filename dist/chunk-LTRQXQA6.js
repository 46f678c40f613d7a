import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{setFlagsFromString}from"node:v8";function leaveWasmUnoptimised(){for(let flag of["--no-wasm-tier-up","--no-wasm-dynamic-tiering"])setFlagsFromString(flag)}export{leaveWasmUnoptimised};
