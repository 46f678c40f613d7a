import { join } from 'node:path';
import { getOrCreate } from '../base/collections.ts';
import { skuOf } from '../host/cpus.ts';
import { cpuIdOf } from '../host/host.ts';
import type { Pinning } from '../host/pinning.ts';
import type { Session } from '../measure/session.ts';
import type { Task } from '../profile/perf/sched.ts';
import type { Bundle } from './bundle-disk.ts';
import { collect, type Recordings } from './counters/collect.ts';
import { describeIntruders, Perf } from './counters/perf-access.ts';
import { planOf } from './counters/plan.ts';
import { hazardsOf } from './experiment.ts';
import { commandOf } from './harness.ts';
import type { Measurement } from './measurement.ts';
import { isNoisy } from './result.ts';
import { operationsIn } from './series.ts';

const WATCH_NS = 250e6;

const probes = new Map<Session, Promise<Perf>>();

export function perfOf(session: Session): Promise<Perf> {
  return getOrCreate(probes, session, () => Perf.probe(session.system, session.signal));
}

/** What else runs on a measurement's cores while its control arm runs for a quarter of a second. */
export async function intrudersOf(
  { directory }: Bundle,
  { cores, batch, rawPairs }: Measurement,
  session: Session,
): Promise<Task[] | undefined> {
  const samples = Math.ceil(WATCH_NS / (batch * (rawPairs[0]?.control.medianNs ?? Infinity)));
  const command = commandOf({ arm: 'control', layout: 0, seed: 1, batch, samples }, directory, { cores });
  return (await perfOf(session)).intruders(cores, command);
}

/** perf's account of both arms, on a plan for this CPU whatever the bundle's says, and of whatever disturbed them. */
export async function recordWithPerf(
  bundle: Bundle,
  pinning: Pinning,
  measurement: Measurement,
  session: Session,
): Promise<Recordings> {
  const { batch, samples } = measurement;
  const plan = planOf(hazardsOf(bundle.experiment), skuOf(cpuIdOf(session.system)), { raw: true });
  const command = (arm: string): string[] =>
    commandOf({ arm, layout: 0, seed: 1, batch, samples }, bundle.directory, pinning);
  const results = join(bundle.directory, 'results');
  const recordings = await collect(await perfOf(session), plan, results, command, operationsIn);
  if (isNoisy(measurement.rawPairs))
    recordings.notes.unshift(describeIntruders(await intrudersOf(bundle, measurement, session)));
  return recordings;
}
