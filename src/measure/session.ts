import { UserError } from '../base/errors.ts';
import type { Preferences } from '../host/placement.ts';
import { parseCores } from '../host/placement.ts';
import type { System } from '../host/system.ts';
import { systemAt } from '../host/system.ts';
import type { Topology } from '../host/topology.ts';
import { busyCpus, readTopology } from '../host/topology.ts';
import { withLock } from '../os/lock.ts';
import type { Percentile } from '../stats/method.ts';
import type { Arms, TimedPairs } from './pairs.ts';

export interface Progress {
  /** Another measurement holds the host. */
  waiting(): void;
  building(label: string): void;
  /** Something that takes a while has begun, such as one of a workload's builds. */
  step?(what: string): void;
  pair(arms: Arms, sofar: TimedPairs, budgetSeconds: number): void;
}

export interface MeasureOptions {
  percentile?: Percentile;
  budgetSeconds?: number;
  /** The `performance.now()` after which no further bundle is started. */
  deadline?: number;
  cores?: string;
  /** Whether to run perf after the timed pairs. */
  counters?: boolean;
  gateSize?: number;
  signal?: AbortSignal;
  progress?: Progress;
}

/** The bundles' scripts take the same lock. It is not under TMPDIR, which differs between users. */
const HOST_LOCK = '/tmp/hazlab.lock';

/** The use of this host, by one measurer at a time: no build of ours, in any process, overlaps a timed pair. */
export interface Session extends MeasureOptions {
  system: System;
  topology: Topology;
  preferences: Preferences;
}

export async function withSession<T>(
  options: MeasureOptions,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  if (process.platform !== 'linux')
    throw new UserError(`Measuring needs Linux, not ${process.platform}. Use a Linux host.`);
  const { signal, progress } = options;
  const system = systemAt();
  const topology = readTopology(system);
  const cores = options.cores === undefined ? undefined : parseCores(options.cores, topology);
  const start = async (): Promise<T> =>
    work({ ...options, system, topology, preferences: { cores, busy: await busyCpus(system) } });
  return withLock(HOST_LOCK, start, { signal, onWait: () => progress?.waiting() });
}
