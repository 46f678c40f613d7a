import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
var UserError=class extends Error{};function messageOf(error){return error instanceof Error?error.message:String(error)}function codeOf(error){return error instanceof Error&&"code"in error?String(error.
code):void 0}async function attempt(work,report){try{return await work()}catch(error){if(!(error instanceof UserError))throw error;report?.(error.message);return}}function unlessThrown(work){try{return work()}catch{
return}}export{UserError,messageOf,codeOf,attempt,unlessThrown};
