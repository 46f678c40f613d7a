import { attempt } from '../base/errors.ts';
import { Checker, type PatchCheck } from '../check/checker.ts';
import type { Job } from '../measure/job.ts';
import { jobFor } from '../measure/job.ts';
import type { ProgramMeasurement } from '../measure/measurement.ts';
import { timeVariants } from '../measure/variants.ts';
import { readMetrics } from '../workload/metrics/read.ts';
import type { Sides } from '../workload/variant.ts';
import { WorkloadFailure } from '../workload/workload.ts';

export interface CompareTask extends Sides {
  /** How many workloads share the chance of a false verdict. */
  gateSize: number;
  /** Whether to check that the candidate still computes what the baseline does. */
  checks?: boolean;
}

export interface Compared {
  checks?: PatchCheck[];
  measurement?: ProgramMeasurement;
}

/** Is the candidate slower than the baseline? It yields each stage's result, so a later failure loses nothing. */
export async function* compare(
  { builder, limits, session }: Job,
  task: CompareTask,
): AsyncGenerator<Compared> {
  const { baseline, candidate, gateSize } = task;
  if (task.checks) yield { checks: await new Checker(builder, baseline).check(candidate) };
  await builder.test(await builder.build(candidate));
  const timing = { builder, baseline, candidate, gateSize, ...limits, label: builder.workload.name };
  yield { measurement: await timeVariants(timing, session) };
}

/** Whether it is the candidate that failed, while the baseline builds, passes its test and runs within `limits`. */
export async function isRegression(
  { builder, limits, session }: Job,
  sides: Sides,
  failure: unknown,
): Promise<boolean> {
  if (!(failure instanceof WorkloadFailure) || failure.tree !== sides.candidate.name) return false;
  if (failure.step === 'build' && failure.exit?.timedOut) return false;
  const fresh = jobFor(builder.workspace, builder.workload, limits, session).builder;
  const works = async (): Promise<unknown> => {
    const { trial, name } = await fresh.build({ ...sides.baseline, alone: true, tested: true });
    return readMetrics(trial, builder.workload, name);
  };
  return (await attempt(works, () => {})) !== undefined;
}
