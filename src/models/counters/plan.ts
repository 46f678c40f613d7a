import { unique } from '../../base/collections.ts';
import { CPUS, type Cpu, type Sku } from '../../host/cpus.ts';
import type { Hazard, Mechanism } from '../hazards/hazard.ts';
import { EVENTS, type PerfEvent } from './events.ts';

export interface Plan {
  sku: Sku;
  /** Each group fits the CPU's counters without multiplexing, and gets a run of its own. */
  groups: string[][];
  /** The name of each event that a group gives as a raw code. */
  names: Record<string, string>;
  /** Events that need no PMU. */
  software: string[];
  tracepoints: string[];
  c2c: boolean;
  /** The arguments of `perf record` for branch stacks; null where they do not apply. */
  branches: string | null;
}

const RESTRICTED_COUNTERS = 4;
const OFFCORE_REGISTERS = 2;

export function countersOf(
  hazards: readonly Hazard[],
  sku: Sku,
): { required: PerfEvent[]; optional: PerfEvent[] } {
  const counters = hazards.map((hazard) => hazard.counters);
  const taken = new Set<string>();
  const take = (mechanisms: Mechanism[]): PerfEvent[] =>
    mechanisms
      .flatMap((mechanism) => EVENTS[sku][mechanism] ?? [])
      .filter(({ name }) => !taken.has(name) && taken.add(name));
  return {
    required: take(['cycles', 'instructions', ...counters.flatMap(({ required }) => required)]),
    optional: take(counters.flatMap(({ optional }) => optional)),
  };
}

function fits(group: readonly PerfEvent[], cpu: Cpu): boolean {
  const general = group.filter(({ name }) => !(cpu.fixedInstructions && name === 'instructions'));
  return (
    general.length <= cpu.counters &&
    group.filter(({ restricted }) => restricted).length <= RESTRICTED_COUNTERS &&
    group.filter(({ offcore }) => offcore).length <= OFFCORE_REGISTERS
  );
}

/** First fit, so that the required events, which come first, are counted together where they can be. */
export function partition(events: readonly PerfEvent[], cpu: Cpu): PerfEvent[][] {
  const groups: PerfEvent[][] = [];
  for (const event of events) {
    const group = groups.find((each) => fits([...each, event], cpu));
    if (group) group.push(event);
    else groups.push([event]);
  }
  return groups;
}

/** With `raw`, no event depends on the name tables of whichever perf is installed. */
export function planOf(hazards: readonly Hazard[], sku: Sku, { raw = false } = {}): Plan {
  const { required, optional } = countersOf(hazards, sku);
  const events = [...required, ...optional];
  const spell = (event: PerfEvent): string => ((raw || event.rawOnly) && event.raw) || event.name;
  const records = (kind: string): boolean => hazards.some(({ recording }) => recording === kind);
  return {
    sku,
    groups: partition(events, CPUS[sku]).map((group) => group.map(spell)),
    names: Object.fromEntries(
      events.filter((event) => spell(event) !== event.name).map((event) => [spell(event), event.name]),
    ),
    software: ['page-faults', 'context-switches'],
    tracepoints: unique(hazards.flatMap(({ syscalls }) => syscalls ?? [])).map(
      (call) => `syscalls:sys_enter_${call}`,
    ),
    c2c: records('c2c') && CPUS[sku].c2c,
    branches: records('branches') ? (CPUS[sku].branches ?? null) : null,
  };
}
