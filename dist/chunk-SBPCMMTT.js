import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
import{hash}from"node:crypto";function digest(text,length=16){return hash("sha256",text).slice(0,length)}export{digest};
