import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);
var INTEL={fixedInstructions:!0,branches:"-b",c2c:!0},ZEN={counters:5,fixedInstructions:!1},NEOVERSE={counters:6,fixedInstructions:!1,c2c:!0},TABLE={generic:{id:/^/,counters:4,fixedInstructions:!1,branches:"\
-b",c2c:!0},"skylake-sp":{...INTEL,id:/^GenuineIntel-6-55-[0-4]$/,counters:4},"icelake-sp":{...INTEL,id:/^GenuineIntel-6-6[AC]-/,counters:8},"sapphire-rapids":{...INTEL,id:/^GenuineIntel-6-8F-/,counters:8},
zen2:{...ZEN,id:/^AuthenticAMD-23-[3-9A-F].-/,c2c:!0},zen3:{...ZEN,id:/^AuthenticAMD-25-[0245].-/,c2c:!1,branches:"-b -e cpu/branch-brs/ -c 1000037"},zen4:{...ZEN,id:/^AuthenticAMD-25-[136-9A-F].-/,c2c:!0,
branches:"-b"},zen5:{...ZEN,id:/^AuthenticAMD-26-[012467].-/,c2c:!0,branches:"-b"},"neoverse-n1":{...NEOVERSE,id:/^arm-0x41-0xd0c$/},"neoverse-v1":{...NEOVERSE,id:/^arm-0x41-0xd40$/},"neoverse-v2":{...NEOVERSE,
id:/^arm-0x41-0xd4f$/}},CPUS=TABLE,SKUS=Object.keys(TABLE);function skuOf(cpuId){return SKUS.findLast(sku=>CPUS[sku].id.test(cpuId))??"generic"}export{CPUS,SKUS,skuOf};
