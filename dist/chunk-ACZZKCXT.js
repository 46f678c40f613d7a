import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
var NO_SCAN={name:"",findings:[],unsound:[],sourceFiles:[],document:{diagnostics:[]}};export{NO_SCAN};
