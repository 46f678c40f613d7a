import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{judgeFindings}from"./chunk-MCGX4TOX.js";import{tripsGate}from"./chunk-PCDECZLD.js";function gateSizeOf({experiments,runners}){return Math.max(1,experiments.length*(runners?.length??1))}function blocks({verdict,evidence},gateSize){return verdict==="confirmed"&&tripsGate(evidence,gateSize)}
function blockingFindings(report){let gateSize=gateSizeOf(report);return judgeFindings(report).filter(({status,item,answers,basis})=>{let holds=report.program?basis==="program":answers.some(answer=>blocks(
answer,gateSize));return status==="confirmed"&&!item.dismissal&&holds})}export{gateSizeOf,blocks,blockingFindings};
