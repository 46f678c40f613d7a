import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{succeeds}from"./chunk-YEF2QZCS.js";import{followLinks,writeAtomically}from"./chunk-GCUEACK3.js";import{UserError}from"./chunk-ZPCWBZDT.js";import{extname}from"node:path";function refuseToOverwrite(output,inputs){if(!(output===void 0||output==="-")&&inputs.some(input=>input!==void 0&&followLinks(input)===followLinks(output)))throw new UserError(`-o is ${output}, which \
this command also reads. Name another file.`)}function reportWriter(paths,forms){let wanted=paths.map(path=>{let form=forms[extname(path).toLowerCase()];if(!form)throw new UserError(`--report is "${path}\
". Its name must end in ${Object.keys(forms).join(", ")}.`);return{path,form}});return async material=>(await Promise.all(wanted.map(({path,form})=>succeeds(()=>writeAtomically(path,form(material)))))).
every(Boolean)}export{refuseToOverwrite,reportWriter};
