import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{followLinks}from"./chunk-52E5FMBJ.js";import{UserError}from"./chunk-BQZBOAU4.js";function refuseToOverwrite(output,inputs){if(!(output===void 0||output==="-")&&inputs.some(input=>input!==void 0&&followLinks(input)===followLinks(output)))throw new UserError(`-o is ${output}, which \
this command also reads. Name another file.`)}export{refuseToOverwrite};
