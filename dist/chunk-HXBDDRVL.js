import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
var CONTROLS=/[\u0000-\u001f\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,LONE_SURROGATES=new RegExp("\\p{Surrogate}","gu");function plain(text){return text.replace(CONTROLS," ").replace(LONE_SURROGATES,
"\uFFFD")}function markdown(text){return plain(text).trim().replace(/[\\`*_[\]|~$@]/g,"\\$&").replace(/[&<>]/g,character=>({"&":"&amp;","<":"&lt;",">":"&gt;"})[character]??"").replace(/^[-+#=]|(?<=^\d+)[.)]/,
"\\$&").replace(/@|#(?=\d)|GH-(?=\d)|:(?=\/\/|[\w+\\-]{1,40}:(?!:))(?<!::)|www(?=\.)/gi,"$&\u200B")}function code(text){let content=plain(text).trim()||" ";return/[`|]/.test(content)?`<code>${markdown(
content)}</code>`:`\`${content}\``}function urlPath(path){let encode=part=>encodeURIComponent(plain(part)).replace(/[()'!*~]/g,character=>`%${character.charCodeAt(0).toString(16)}`);return path.split(
"/").map(encode).join("/")}function logLine(text){return plain(text).replace(/^(\s*)::/,"$1: :").replaceAll("##[","## [")}function codeSpans(text){return text.split("`").map((part,index)=>index%2?code(
part):part.replace(/\S(.*\S)?/s,markdown)).join("")}function fenced(text,language=""){let longest=Math.max(2,...(text.match(/`+/g)??[]).map(({length})=>length)),fence="`".repeat(longest+1),lines=text.
replace(/\r?\n$/,"").split(/\r?\n/).map(line=>line.split("	").map(plain).join("	"));return`${fence}${language}
${lines.join(`
`)}
${fence}`}function shellWord(text){return/^[\w./-]+$/.test(text)?text:`'${text.replaceAll("'","'\\''")}'`}export{plain,markdown,code,urlPath,logLine,codeSpans,fenced,shellWord};
