import { join } from 'node:path';
import { clearRecordings } from '../../counters/collect.ts';
import type { Host } from '../../host/host.ts';
import { probeHost } from '../../host/host.ts';
import { place } from '../../host/placement.ts';
import { systemAt } from '../../host/system.ts';
import { ARMS } from '../../measure/metric.ts';
import type { Session } from '../../measure/session.ts';
import { Stop } from '../../measure/stop.ts';
import type { Percentile } from '../../stats/method.ts';
import type { Kind, Prepared } from '../kind.ts';
import { ModelArms } from './arms.ts';
import { build, findToolchain, flagsOf } from './build.ts';
import type { Bundle } from './bundle-disk.ts';
import { isEdited } from './bundle-disk.ts';
import { perUse } from './bursts.ts';
import { hazardsOf, threadsOf } from './experiment.ts';
import { launcherOf } from './harness.ts';
import type { Measurement } from './measurement.ts';
import { recordWithPerf } from './recordings.ts';
import type { Result } from './result.ts';
import { judge } from './result.ts';
import { identityOf, writeResult } from './results-disk.ts';
import { SeriesRecorder } from './series.ts';
import { partArms } from './sources.ts';

/** A rarer percentile needs longer processes. */
export const DEFAULT_BUDGET_SECONDS: Record<Percentile, number> = { p99: 10, 'p99.9': 20, 'p99.99': 60 };

/** How a bundle becomes processes. */
export interface Rig {
  build: typeof build;
  launcherOf: typeof launcherOf;
}

export const COMPILED: Rig = { build, launcherOf };

/** A model of the finding, built from its bundle as that is on disk. The result is written into the bundle. */
export function modelKind(rig: Rig): Kind<Bundle, Result> {
  return {
    describe: ({ experiment }) => experiment.id,
    prepare: (bundle, session) => prepare(bundle, session, rig),
  };
}

/** This host as it would measure the bundle. */
export async function hostFor({ directory }: Bundle, core = 0, signal?: AbortSignal): Promise<Host> {
  return probeHost(systemAt(), core, { ...(await findToolchain()), flags: await flagsOf(directory, signal) });
}

async function prepare(bundle: Bundle, session: Session, rig: Rig): Promise<Prepared<Result>> {
  const { experiment, directory } = bundle;
  const { signal, gateSize = 1, percentile = bundle.primaryMetric.percentile } = session;
  const needs = {
    threads: threadsOf(experiment),
    remoteNode: hazardsOf(experiment).some((hazard) => hazard.needsRemoteNode),
  };
  const placement = place(session.topology, needs, session.preferences);
  const cores = typeof placement === 'string' ? [] : placement.cores;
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
    if (typeof placement === 'string') throw new Stop('unmeasurable', placement);
    await rig.build(directory, [...ARMS, ...parts], await findToolchain(), setting.host.flags, signal);
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    const stopped = { ...setting, ...new SeriesRecorder(percentile).finish(0, error) };
    return { arms: [], budgetSeconds: 0, conclude: async () => save(bundle, stopped) };
  }

  const launch = rig.launcherOf(directory, placement, signal);
  const whole = new ModelArms(launch, { label: experiment.id, arm: 'treatment', percentile, gateSize });
  const alone = parts.map(
    (arm) => new ModelArms(launch, { label: `${experiment.id} ${arm}`, arm, percentile, gateSize: 1 }),
  );
  return {
    arms: [whole, ...alone],
    budgetSeconds: session.budgetSeconds ?? DEFAULT_BUDGET_SECONDS[percentile],
    async conclude([first = { pairs: [], seconds: 0 }, ...others]) {
      const measurement: Measurement = {
        ...setting,
        ...whole.seriesOf(first),
        parts: experiment.parts.flatMap(({ hazardClass }, index) => {
          const series = others[index] && alone[index]?.seriesOf(others[index]);
          return series ? [{ hazardClass, ...series }] : [];
        }),
      };
      const counts = session.counters && !measurement.stopped;
      return save(bundle, {
        ...measurement,
        ...(counts && (await recordWithPerf(bundle, placement, measurement, session))),
      });
    },
  };
}

function save(bundle: Bundle, measurement: Measurement): Result {
  const result = judge(perUse(measurement, bundle.experiment));
  writeResult(bundle, result);
  return result;
}
