import { UserError } from '../base/errors.ts';
import { type Preferences, parseCores } from '../host/pinning.ts';
import { type System, systemAt } from '../host/system.ts';
import { busyCpus, readTopology, type Topology } from '../host/topology.ts';
import { withLock } from '../os/lock.ts';
import type { Percentile } from '../stats/method.ts';
import { type Arms, runPairs, type TimedPairs } from './pairs.ts';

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
  /** The `performance.now()` after which no further bundle is started, if there is no wait for the host. */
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
  /** How long this process has waited for the host, in this session and those before it. */
  waitedMs: number;
}

let waitedMs = 0;

/** Limits that were set before the host was taken, with the wait for it given back. */
export function afterWaiting<T extends { deadline?: number }>(limits: T, session: Session): T {
  return { ...limits, deadline: (limits.deadline ?? Infinity) + session.waitedMs };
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
  const asked = performance.now();
  const start = async (): Promise<T> => {
    waitedMs += performance.now() - asked;
    return work({
      ...options,
      system,
      topology,
      waitedMs,
      preferences: { cores, busy: await busyCpus(system) },
    });
  };
  return withLock(HOST_LOCK, start, { signal, onWait: () => progress?.waiting() });
}

/** Times pairs, and shows how far they have come. */
export function timePairs(arms: Arms, budgetSeconds: number, { progress }: Session): Promise<TimedPairs> {
  return runPairs(arms, { budgetSeconds, onPair: (sofar) => progress?.pair(arms, sofar, budgetSeconds) });
}
