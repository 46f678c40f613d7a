import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
var STOP_KINDS=["confounded","unmeasurable","error"],Stop=class extends Error{constructor(kind,reason){super(reason);this.kind=kind}kind};export{STOP_KINDS,Stop};
