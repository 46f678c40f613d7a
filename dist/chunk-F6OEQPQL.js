import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
var THRESHOLD=Math.log1p(.05),PERCENTILES=["p99","p99.9","p99.99"],CURVE=["p10","p25","p50","p75","p90","p95",...PERCENTILES],VERDICTS=["confirmed","refuted","inconclusive","confounded","unmeasurable"];
function shareBelow(point){return Number(point.slice(1))/100}function samplesNeeded(percentile){return{p99:3e3,"p99.9":2e4,"p99.99":1e5}[percentile]}export{THRESHOLD,PERCENTILES,CURVE,VERDICTS,shareBelow,samplesNeeded};
