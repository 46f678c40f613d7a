import { UserError } from '../base/errors.ts';
import { directionOf, isIdentical } from '../measure/comparison.ts';
import type { MeasuredMetric } from '../measure/effect.ts';
import type { Job } from '../measure/job.ts';
import type { ProgramMeasurement } from '../measure/measurement.ts';
import { logRatios } from '../measure/metric.ts';
import { timeVariants } from '../measure/variants.ts';
import { marginOf, trimmedMean } from '../stats/differences.ts';
import { LAYOUTS } from '../stats/method.ts';
import type { Sides, Variant } from '../workload/variant.ts';
import { keyOfVariant } from '../workload/variant.ts';
import { WorkloadFailure } from '../workload/workload.ts';
import { isCostly } from './cause.ts';
import type { Answer } from './searches.ts';

// A step of the search only chooses where to look, so it is judged by a quicker test than a verdict is. What the
// search finds is then timed afresh, and judged as any comparison is.

/** A step looks for this share of the lost time, so that either of two equal causes is seen. */
const SOUGHT = 0.4;
/** In standard deviations. A step that wins wrongly misleads the search, and one that fails wrongly only slows it. */
const SURE = { wins: 2.6, no: 2 };

export interface Outcome {
  answer: Answer;
  /** How much slower the slower side seemed. */
  slowdown: number;
  /** What the build printed, if it failed. */
  complaint?: string;
}

/** `gain` is the logarithm of the ratio that counts as winning. */
export function answerOf(metric: MeasuredMetric, gain: number): Outcome {
  const ratios = logRatios(metric.rawPairs, metric);
  // A cost may show at one layout only.
  if (ratios.length < LAYOUTS) return { answer: 'undecided', slowdown: 0 };
  const location = trimmedMean(ratios);
  const { mean } = location;
  const wins = mean > gain / 2 && mean - marginOf(location, SURE.wins) > gain / 4;
  const fails = mean < gain / 2 && mean + marginOf(location, SURE.no) < gain;
  return { answer: wins ? 'wins' : fails ? 'no' : 'undecided', slowdown: Math.expm1(mean) };
}

/** The logarithm of the ratio by which a step must win, where `slowdown` is still to be accounted for. */
export function gainSought(slowdown: number): number {
  return -Math.log(1 - SOUGHT * (1 - 1 / (1 + slowdown)));
}

/** The experiments of one search, on one metric. */
export class Trials {
  /** What the last step that won took, with its build. */
  lastStepSeconds = 0;
  private readonly outcomes = new Map<string, Outcome>();
  /** The `performance.now()` at which steps end, to leave time for a confirmation. */
  private readonly searchDeadline: number;

  constructor(
    private readonly job: Job,
    private readonly sides: Sides,
    private readonly metric: string,
  ) {
    const { deadline, budgetSeconds } = job.limits;
    this.searchDeadline = deadline - Math.min(1000 * budgetSeconds, (deadline - performance.now()) / 3);
  }

  get hasTime(): boolean {
    const longest = Math.max(0, ...this.job.builder.buildSeconds);
    return performance.now() + 1000 * longest < this.searchDeadline;
  }

  /** Is the baseline of these two faster than their candidate, by about `gain`? */
  async step(sides: Sides, gain: number): Promise<Outcome> {
    const [known, started] = [this.outcomes.get(keyOf(sides)), performance.now()];
    if (known) return known;
    const outcome = await this.tryStep(sides, gain);
    if (outcome.answer === 'wins') this.lastStepSeconds = (performance.now() - started) / 1000;
    this.outcomes.set(keyOf(sides), outcome);
    return outcome;
  }

  /** Takes back a step's win, which fresh pairs did not bear out. */
  overrule(sides: Sides): void {
    this.outcomes.set(keyOf(sides), { answer: 'undecided', slowdown: 0 });
  }

  private async tryStep(sides: Sides, gain: number): Promise<Outcome> {
    const { builder, limits, session } = this.job;
    const undecided: Outcome = { answer: 'undecided', slowdown: 0 };
    const judge = (metrics: readonly MeasuredMetric[]): Outcome => {
      const metric = metrics.find(({ name }) => name === this.metric);
      return metric ? answerOf(metric, gain) : undecided;
    };
    try {
      if (!(await this.doesTheWork(sides.baseline))) return undecided;
      const measurement = await timeVariants(
        {
          ...{ ...sides, builder, label: `${builder.workload.name}: ${sides.baseline.name}` },
          ...{ budgetSeconds: limits.budgetSeconds / 2, mostSeconds: limits.budgetSeconds },
          deadline: this.searchDeadline,
          isEnough: (metrics) => judge(metrics).answer !== 'undecided',
        },
        session,
      );
      return isIdentical(measurement) ? { answer: 'no', slowdown: 0 } : judge(measurement.metrics);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      if (!(error instanceof WorkloadFailure) || error.step !== 'build') return undecided;
      return { ...undecided, complaint: `${error.exit?.stdout}\n${error.exit?.stderr}` };
    }
  }

  /** Half of a change may be fast because it skips the work. If both trees print the same, so must it. */
  private async doesTheWork(variant: Variant): Promise<boolean> {
    const printed = async (each: Variant): Promise<string> =>
      (await this.job.builder.build(each)).trial.stdout;
    const own = await printed(variant);
    const [before, after] = [await printed(this.sides.baseline), await printed(this.sides.candidate)];
    return before !== after || own === after;
  }

  /** Times the candidate against a variant of it on fresh pairs. The nth confirmation gets 1/n of the chance of error. */
  async confirm(variant: Variant, nth: number): Promise<ProgramMeasurement | undefined> {
    const { builder, limits, session } = this.job;
    // Past this, it is enough to know that the hunks cost time, though not yet whether that reaches the threshold.
    const patience = performance.now() + (1000 * limits.budgetSeconds) / 6;
    try {
      return await timeVariants(
        {
          ...{ builder, ...limits, baseline: variant, candidate: this.sides.candidate, gateSize: nth },
          label: `${builder.workload.name}: confirming ${variant.name}`,
          isEnough: (metrics) => {
            const { effect = null, threshold = 0 } = metrics.find(({ name }) => name === this.metric) ?? {};
            return (
              directionOf(effect, threshold) !== undefined ||
              (isCostly(effect, threshold) && performance.now() > patience)
            );
          },
        },
        session,
      );
    } catch (error) {
      if (error instanceof UserError) return undefined;
      throw error;
    }
  }
}

function keyOf({ baseline, candidate }: Sides): string {
  return keyOfVariant(baseline) + keyOfVariant(candidate);
}
