import { uniqueBy } from '../base/collections.ts';
import { UserError } from '../base/errors.ts';
import { count, figure } from '../text/words.ts';
import { parseList } from './system.ts';
import type { LogicalCpu, Topology } from './topology.ts';

export interface Pinning {
  /** A CPU for each thread, the timed one first. */
  cores: number[];
  remoteNode?: number;
}

export interface Needs {
  threads: number;
  remoteNode: boolean;
}

export interface Preferences {
  /** The user's --cores, in their order. */
  cores?: readonly number[];
  busy?: ReadonlySet<number>;
}

export function parseCores(text: string, topology: Topology): number[] {
  const range = /^\d{1,4}(-\d{1,4})?$/;
  const cores = text.split(',').every((part) => range.test(part.trim())) ? parseList(text) : [];
  if (cores.length === 0)
    throw new UserError(`The cores "${text}" are not a list of CPUs. Write them as 2,3 or 4-7.`);
  const missing = cores.find((core) => !topology.online.some(({ id }) => id === core));
  if (missing !== undefined) {
    throw new UserError(
      `CPU ${missing} is not online on this host. Choose among ${topology.cpus.map(({ id }) => id).join(',')}.`,
    );
  }
  return cores;
}

/** Where to run an experiment, or what host it would need. */
export function pin(topology: Topology, needs: Needs, preferences: Preferences = {}): Pinning | string {
  const chosen = preferences.cores
    ? onePerCore(preferences.cores.flatMap((core) => topology.online.filter(({ id }) => id === core)))
    : bestCores(topology, needs.threads, preferences.busy ?? new Set());
  const [timed] = chosen;
  if (!timed || chosen.length < needs.threads) {
    const have = preferences.cores
      ? `the cores given cover ${chosen.length}`
      : `this process may use ${chosen.length}`;
    return `It needs ${count(needs.threads, 'physical core')}, and ${have}. SMT siblings share a cache, so they count as one.`;
  }
  if (topology.quota < needs.threads) {
    return `It needs ${count(needs.threads, 'CPU')} without throttling, and the cgroup grants ${figure(topology.quota)}. Raise the CPU limit.`;
  }
  const cores = chosen.slice(0, needs.threads).map(({ id }) => id);
  if (!needs.remoteNode) return { cores };
  const remoteNode = topology.nodes.find((node) => node !== timed.node);
  if (remoteNode === undefined || !topology.nodes.includes(timed.node)) {
    return `It needs a host with two NUMA nodes that have memory, and this process may use ${Math.max(1, topology.nodes.length)}.`;
  }
  return { cores, remoteNode };
}

function onePerCore(cpus: readonly LogicalCpu[]): LogicalCpu[] {
  return uniqueBy(cpus, ({ core }) => core);
}

/**
 * Performance cores before efficient ones, so that a CPU family's verdicts come from one kind; then idle,
 * isolated and high-numbered ones. The others stay on the first one's node but leave its last-level cache
 * where they can: a transfer within one can be cheap enough to refute a hazard that is costly across two.
 */
function bestCores({ cpus, online }: Topology, threads: number, busy: ReadonlySet<number>): LogicalCpu[] {
  const busyCores = new Set(online.filter(({ id }) => busy.has(id)).map(({ core }) => core));
  const merit = (a: LogicalCpu, b: LogicalCpu): number =>
    b.capacity - a.capacity ||
    Number(busyCores.has(a.core)) - Number(busyCores.has(b.core)) ||
    Number(b.isolated) - Number(a.isolated);
  const ranked = onePerCore(cpus.toSorted((a, b) => merit(a, b) || b.core - a.core || a.id - b.id));
  const [first, ...rest] = ranked;
  if (!first || threads === 1) return ranked;
  const unfitness = (cpu: LogicalCpu): number =>
    Number(cpu.cache === first.cache) + 2 * Number(cpu.node !== first.node);
  return [first, ...rest.sort((a, b) => merit(a, b) || unfitness(a) - unfitness(b))];
}
