import { attempt } from '../base/errors.ts';
import { blame } from '../blame/blame.ts';
import type { Blamed } from '../blame/cause.ts';
import { Checker, type PatchCheck } from '../check/checker.ts';
import { hunksBetween } from '../explain/diff.ts';
import type { Entry } from '../explain/difference.ts';
import { explain } from '../explain/explain.ts';
import type { Explanation } from '../explain/explanation.ts';
import { type Comparison, compareArms } from '../measure/comparison.ts';
import type { MeasuredMetric } from '../measure/effect.ts';
import { type Job, jobFor } from '../measure/job.ts';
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
  /** Whether to profile a workload that is slower or faster. The job's builds must have line tables. */
  explains?: boolean;
  /** Present if a slowdown's cause is to be proved, with the baseline's commit and the share of the time left that it may take. */
  blames?: { base?: string; share: number };
}

export interface Compared {
  checks?: PatchCheck[];
  measurement?: ProgramMeasurement;
  explanation?: Explanation;
  /** The stacks behind the explanation. */
  entries?: Entry[];
  blamed?: Blamed;
}

/** Is the candidate slower than the baseline, and why? It yields each stage's result, so a later failure loses nothing. */
export async function* compare(job: Job, task: CompareTask): AsyncGenerator<Compared, undefined> {
  const { builder, limits, session } = job;
  const { baseline, candidate, gateSize, explains, blames } = task;
  const workload = builder.workload.name;
  if (task.checks) yield { checks: await new Checker(builder, baseline).check(candidate) };
  await builder.test(await builder.build(candidate));
  const measurement = await timeVariants(
    { builder, baseline, candidate, gateSize, ...limits, label: workload },
    session,
  );
  yield { measurement };

  const changed = mostChanged(measurement);
  if (!changed || !(explains || blames)) return;
  const question = { baseline, candidate, ...changed, hunks: hunksBetween(builder.workspace.root, task) };
  const difference = explains && !changed.metric.isExact ? await explain(job, question) : undefined;
  if (difference) {
    const { entries, ...explanation } = difference;
    yield { explanation: { workload, ...explanation }, entries };
  }

  if (!blames || changed.direction !== 'slower') return;
  const deadline = performance.now() + blames.share * (limits.deadline - performance.now());
  yield {
    blamed: await blame({ ...job, limits: { ...limits, deadline } }, { ...question, ...blames, difference }),
  };
}

/** The metric that is slowest, or if none is slower, the one that gained most. */
function mostChanged(
  measurement: ProgramMeasurement,
): { direction: Explanation['direction']; comparison: Comparison; metric: MeasuredMetric } | undefined {
  const comparisons = compareArms(measurement);
  const size = ({ effect }: Comparison): number => Math.abs(effect?.estimate ?? 0);
  for (const direction of ['slower', 'faster'] as const) {
    const [comparison] = comparisons
      .filter((each) => each.verdict === direction)
      .sort((a, b) => size(b) - size(a));
    const metric = comparison && measurement.metrics[comparisons.indexOf(comparison)];
    if (comparison && metric) return { direction, comparison, metric };
  }
  return undefined;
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
  return (await attempt(works)) !== undefined;
}
