import { join } from 'node:path';
import { type Host, probeHost } from '../host/host.ts';
import { pin } from '../host/pinning.ts';
import { systemAt } from '../host/system.ts';
import { ARMS } from '../measure/metric.ts';
import { type MeasureOptions, type Session, timePairs, withSession } from '../measure/session.ts';
import { Stop } from '../measure/stop.ts';
import type { Percentile } from '../stats/method.ts';
import { ModelArms } from './arms.ts';
import { findToolchain, flagsOf } from './build.ts';
import { type Bundle, isEdited } from './bundle-disk.ts';
import { perUse } from './bursts.ts';
import { clearRecordings } from './counters/collect.ts';
import { hazardsOf, threadsOf } from './experiment.ts';
import type { Measurement } from './measurement.ts';
import { judge, type Result } from './result.ts';
import { identityOf, writeResult } from './results-disk.ts';
import { RIG } from './rig.ts';
import { SeriesRecorder } from './series.ts';
import { partArms } from './sources.ts';

/** A rarer percentile needs longer processes. */
export const DEFAULT_BUDGET_SECONDS: Record<Percentile, number> = { p99: 10, 'p99.9': 20, 'p99.99': 60 };

/** This host as it would measure the bundle. */
export async function hostFor({ directory }: Bundle, core = 0, signal?: AbortSignal): Promise<Host> {
  return probeHost(systemAt(), core, { ...(await findToolchain()), flags: await flagsOf(directory, signal) });
}

/** Builds a model from its bundle as that is on disk, times and judges it, and writes the result into the bundle. */
export async function measureBundle(bundle: Bundle, session: Session): Promise<Result> {
  session.progress?.building(bundle.experiment.id);
  const { experiment, directory } = bundle;
  const { signal, gateSize = 1, percentile = bundle.primaryMetric.percentile } = session;
  const needs = {
    threads: threadsOf(experiment),
    remoteNode: hazardsOf(experiment).some((hazard) => hazard.needsRemoteNode),
  };
  const pinning = pin(session.topology, needs, session.preferences);
  const cores = typeof pinning === 'string' ? [] : pinning.cores;
  const setting = {
    ...identityOf(bundle),
    edited: isEdited(bundle),
    startedAt: new Date().toISOString(),
    host: await hostFor(bundle, cores[0], signal),
    cores,
    parts: [],
    counters: [],
    notes: [],
  };
  clearRecordings(join(directory, 'results'));
  // Once the arms are edited, the parts are no longer parts of them.
  const parts = setting.edited ? [] : partArms(experiment);
  try {
    if (typeof pinning === 'string') throw new Stop('unmeasurable', pinning);
    await RIG.build(directory, [...ARMS, ...parts], await findToolchain(), setting.host.flags, signal);
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    return save(bundle, { ...setting, ...new SeriesRecorder(percentile).finish(0, error) });
  }

  const launch = RIG.launcherOf(directory, pinning, signal);
  const whole = new ModelArms(launch, { label: experiment.id, arm: 'treatment', percentile, gateSize });
  const alone = parts.map(
    (arm) => new ModelArms(launch, { label: `${experiment.id} ${arm}`, arm, percentile, gateSize: 1 }),
  );
  const budgetSeconds = session.budgetSeconds ?? DEFAULT_BUDGET_SECONDS[percentile];
  const first = await timePairs(whole, budgetSeconds, session);
  const measurement: Measurement = { ...setting, ...whole.seriesOf(first), parts: [] };
  // The parts explain the verdict, and share the time that it leaves.
  let left = budgetSeconds - first.seconds;
  for (const [index, { hazardClass }] of experiment.parts.entries()) {
    const arms = !first.stop && alone[index];
    if (!arms) break;
    const timed = await timePairs(arms, left / (alone.length - index), session);
    measurement.parts.push({ hazardClass, ...arms.seriesOf(timed) });
    left -= timed.seconds;
  }
  const counts = session.counters && !measurement.stopped;
  return save(bundle, {
    ...measurement,
    ...(counts && (await RIG.recordWithPerf(bundle, pinning, measurement, session))),
  });
}

function save(bundle: Bundle, measurement: Measurement): Result {
  const result = judge(perUse(measurement, bundle.experiment));
  writeResult(bundle, result);
  return result;
}

/** Measures bundles in turn. Each result is handed over as it arrives, so that an interruption loses none. */
export async function measureBundles(
  bundles: readonly Bundle[],
  options: MeasureOptions,
  onResult: (result: Result) => Promise<void> | void,
): Promise<void> {
  if (bundles.length === 0) return;
  await findToolchain();
  await withSession(options, async (session) => {
    for (const bundle of bundles)
      if (performance.now() < (options.deadline ?? Infinity) + session.waitedMs)
        await onResult(await measureBundle(bundle, session));
  });
}
