export interface Cpu {
  /** Matches the ids that measure/host.ts and scripts/common.sh build from /proc/cpuinfo. */
  id: RegExp;
  /** General counters that a group can count on, with SMT on and the NMI watchdog running. */
  counters: number;
  /** `instructions` has a fixed counter. `cycles` never counts as fixed: the watchdog may hold that one. */
  fixedInstructions: boolean;
  /** The arguments of `perf record` that sample branch stacks, where the CPU has them. */
  branches?: string;
  c2c: boolean;
}

const INTEL = { fixedInstructions: true, branches: '-b', c2c: true };
// Six counters and no fixed one, so the watchdog leaves five.
const ZEN = { counters: 5, fixedInstructions: false };
const NEOVERSE = { counters: 6, fixedInstructions: false, c2c: true };

/** x86 ids are vendor-family-model-stepping, with the model in hex; Arm ids are arm-implementer-part. */
const TABLE = {
  generic: { id: /^/, counters: 4, fixedInstructions: false, branches: '-b', c2c: true },
  'skylake-sp': { ...INTEL, id: /^GenuineIntel-6-55-[0-4]$/, counters: 4 },
  'icelake-sp': { ...INTEL, id: /^GenuineIntel-6-6[AC]-/, counters: 8 },
  'sapphire-rapids': { ...INTEL, id: /^GenuineIntel-6-8F-/, counters: 8 },
  zen2: { ...ZEN, id: /^AuthenticAMD-23-[3-9A-F].-/, c2c: true },
  // Zen 3's branch sampler takes only this event, and no frequency.
  zen3: { ...ZEN, id: /^AuthenticAMD-25-[0245].-/, c2c: false, branches: '-b -e cpu/branch-brs/ -c 1000037' },
  zen4: { ...ZEN, id: /^AuthenticAMD-25-[136-9A-F].-/, c2c: true, branches: '-b' },
  zen5: { ...ZEN, id: /^AuthenticAMD-26-[012467].-/, c2c: true, branches: '-b' },
  'neoverse-n1': { ...NEOVERSE, id: /^arm-0x41-0xd0c$/ },
  'neoverse-v1': { ...NEOVERSE, id: /^arm-0x41-0xd40$/ },
  'neoverse-v2': { ...NEOVERSE, id: /^arm-0x41-0xd4f$/ },
} satisfies Record<string, Cpu>;

export type Sku = keyof typeof TABLE;
export const CPUS: Record<Sku, Cpu> = TABLE;
export const SKUS = Object.keys(TABLE) as [Sku, ...Sku[]];

export function skuOf(cpuId: string): Sku {
  return SKUS.findLast((sku) => CPUS[sku].id.test(cpuId)) ?? 'generic';
}
