import { join } from 'node:path';
import { sum } from '../base/collections.ts';
import { probeHost } from '../host/host.ts';
import { leastPairs } from '../stats/betting.ts';
import type { Builder } from '../workload/builder.ts';
import { areIdentical } from '../workload/identity.ts';
import type { Sides } from '../workload/variant.ts';
import { alphaOf } from './comparison.ts';
import { watchCrowding } from './crowding.ts';
import type { ProgramMeasurement } from './measurement.ts';
import { ARMS } from './metric.ts';
import { type ProgramArmOptions, ProgramArms } from './program-arms.ts';
import { SeparationProbe } from './separation.ts';
import { type Session, timePairs } from './session.ts';

export interface Timing extends Sides, Omit<ProgramArmOptions, 'gateSize' | 'probe'> {
  builder: Builder;
  /** The side that is suspected of being slower, which a measurement calls the treatment. By default the candidate. */
  suspect?: keyof Sides;
  budgetSeconds: number;
  /** How far the budget may be stretched if it cannot pay for the fewest pairs that can give a verdict. */
  mostSeconds?: number;
  gateSize?: number;
  /** Time the arms even if they run the same code on the same files. */
  alwaysTime?: boolean;
  /** The `performance.now()` by which the timing must end, whatever the builds have left of it. */
  deadline?: number;
}

/** Builds both sides, and times them in pairs until they answer or the budget ends. */
export async function timeVariants(spec: Timing, session: Session): Promise<ProgramMeasurement> {
  const { builder, suspect = 'candidate', gateSize = 1, deadline = Infinity } = spec;
  session.progress?.building(spec.label);
  const builds = {
    treatment: await builder.build(spec[suspect]),
    control: await builder.build(spec[suspect === 'candidate' ? 'baseline' : 'candidate']),
  };
  const threaded = ARMS.some((arm) => builds[arm].threaded);
  const probe = threaded
    ? await SeparationProbe.open(join(builder.workspace.scratch, 'probe'), session)
    : undefined;
  const arms = new ProgramArms(builder, builds, { ...spec, gateSize, probe });
  const identical =
    !spec.alwaysTime && (await areIdentical(builder, builds.treatment, builds.control, arms.hangSeconds));
  const { metrics, caveats } = arms;
  const trials = ARMS.map((arm) => builds[arm].trial.seconds);
  // The first of the two may have met cold caches, so the faster stands for both.
  const needed = 2 * Math.min(...trials) * leastPairs(alphaOf({ metrics, gateSize }));
  const allowed = Math.max(spec.budgetSeconds, Math.min(2 * needed, spec.mostSeconds ?? 0));
  const budgetSeconds = Math.min(allowed, (deadline - performance.now()) / 1000);
  const { cpu, cpuFamily } = probeHost(session.system, 0, { compiler: '', flags: '' });
  const startedAt = new Date().toISOString();
  const crowding = watchCrowding(session);
  const timed =
    !identical && needed <= budgetSeconds ? await timePairs(arms, budgetSeconds, session) : undefined;
  return {
    ...{ workload: builder.workload.name, startedAt, cpu, cpuFamily },
    seconds: Number((timed?.seconds ?? 0).toFixed(3)),
    pairSeconds: sum(trials),
    ...{ gateSize, metrics, identical },
    footprint: arms.footprint,
    separationNs: probe?.ns ?? null,
    budget: { seconds: spec.budgetSeconds, cutByDeadline: budgetSeconds < allowed },
    confound: (timed && builds.treatment.threaded && crowding(timed.seconds, arms.cpuSeconds)) || null,
    caveats: identical ? [] : caveats,
  };
}
