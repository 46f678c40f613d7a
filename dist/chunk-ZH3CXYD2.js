import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
var package_default={name:"hazlab",version:"0.1.0",description:"Finds what slows a C or C++ program, writes the fix and measures it",type:"module",bin:{hazlab:"dist/cli.js"},files:["action.yml","dist",
"!dist/rig.js","docs","examples","templates"],engines:{node:">=20.12"},scripts:{bundle:"node tools/bundle.js",lint:"biome check --error-on-warnings .",format:"biome check --write .",layers:"tsx tools/\
layers.ts",typecheck:"tsc",test:"vitest run --project logic --project timed","test:programs":"vitest run --project programs","test:manual":"vitest run --project manual","bench:verdicts":"tsx bench/ver\
dicts.ts","bench:calibration":"tsx bench/calibration.ts","bench:programs":"tsx bench/programs.ts","bench:causes":"tsx bench/causes.ts","bench:fixes":"tsx bench/fixes.ts","bench:tracing":"tsx bench/tra\
cing.ts","bench:speed":"tsx bench/speed.ts",docs:"tsx tools/docs.ts"},devDependencies:{"@actions/artifact":"6.3.1","@actions/core":"3.0.1","@actions/expressions":"0.3.61","@actions/github":"9.1.1","@a\
ctions/http-client":"4.0.1","@actions/workflow-parser":"0.3.61","@biomejs/biome":"2.6.11","@microsoft/jest-sarif":"1.0.0-beta.0","@octokit/graphql-schema":"16.0.0","@octokit/openapi":"24.0.0","@octoki\
t/plugin-retry":"8.1.1","@octokit/plugin-throttling":"11.0.5","@octokit/rest":"22.0.1","@types/d3-hierarchy":"3.1.7","@types/node":"20.19.43","@types/papaparse":"5.5.3","@vscode/tree-sitter-wasm":"0.3\
.1",ajv:"8.20.0",bottleneck:"2.19.5",commander:"14.0.3","d3-hierarchy":"3.1.3",diff:"9.0.0",esbuild:"0.28.2","fast-check":"4.11.1","fastest-levenshtein":"1.0.16",graphql:"16.15.0",handlebars:"4.7.10",
"markdown-it":"15.0.3","node-sqlite3-wasm":"0.8.60",papaparse:"5.7.2","playwright-core":"1.66.1",tinyglobby:"0.2.17",tsx:"4.23.16",typescript:"7.1.2",undici:"6.29.2",vitest:"4.1.12","web-tree-sitter":"\
0.27.2",yaml:"2.9.1",zod:"4.6.7"}};export{package_default};
