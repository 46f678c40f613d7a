import * as z from 'zod';
import { unique } from '../base/collections.ts';
import { leastPairs } from '../stats/betting.ts';
import { dependenceOf } from '../stats/dependence.ts';
import type { Effect } from '../stats/judge.ts';
import { LAYOUTS, SIGNIFICANCE } from '../stats/method.ts';
import { MAX_PAIRS } from '../stats/power.ts';
import { ascending, median } from '../stats/quantiles.ts';
import { count, figure, grouped, percent } from '../text/words.ts';
import { Footprint } from '../workload/footprint.ts';
import type { Better } from '../workload/workload.ts';
import { costsByLayout, type MeasuredMetric, pairsToDecide, slowdownOf } from './effect.ts';
import type { ProgramMeasurement } from './measurement.ts';
import { ARMS, type Arm, EffectSchema } from './metric.ts';

export { slowdownOf };

const Values = z.object({ treatment: z.number(), control: z.number() });

/** The verdict on one metric: is the treatment slower than the control? */
export const Comparison = z.object({
  workload: z.string(),
  metric: z.string(),
  verdict: z.enum(['slower', 'faster', 'same', 'inconclusive', 'confounded']),
  reason: z.string(),
  pairs: z.int(),
  /** 0.05 is 5% slower, whichever way the metric runs. */
  effect: EffectSchema.nullable(),
  /** Where the difference lies, if not everywhere: "2.2 times slower at about one layout in four". */
  placement: z.string().nullable().default(null),
  /** The time for a cache line to pass between the cores. Null for a program with one thread. */
  separationNs: z.number().nullable().default(null),
  /** The arm in which its benchmark failed, if it did in one. */
  brokenIn: z.enum(ARMS).nullable().default(null),
  footprint: Footprint.nullable().default(null),
  threshold: z.number(),
  unit: z.string(),
  better: z.enum(['lower', 'higher']),
  /** Each arm's median. */
  medians: Values.nullable(),
  /** What reports show: the faster arm's median, and that with the effect applied. */
  typical: Values.nullable().optional(),
  seconds: z.number(),
  cpuFamily: z.string(),
  caveats: z.array(z.string()),
});
export type Comparison = z.infer<typeof Comparison>;

/** The chance that one bound is wrong, shared among all the metrics and measurements that are judged together. */
export function alphaOf({ metrics, gateSize }: Pick<ProgramMeasurement, 'metrics' | 'gateSize'>): number {
  return SIGNIFICANCE / (metrics.length * gateSize);
}

/** The threshold is the same ratio both ways: the mirror of 5% slower is 1/1.05. */
export function directionOf(
  effect: Effect | null,
  threshold: number,
): 'slower' | 'faster' | 'same' | undefined {
  const [low, high, mirror] = [effect?.low ?? -Infinity, effect?.high ?? Infinity, 1 / (1 + threshold) - 1];
  if (low > threshold) return 'slower';
  if (high < mirror) return 'faster';
  return low > mirror && high < threshold ? 'same' : undefined;
}

/** Why the output could not show a difference of the threshold's size, even if there were one. */
export function blindnessOf({ rawPairs, rounding, threshold, isExact }: MeasuredMetric): string | undefined {
  if (rawPairs.length < 10 || isExact) return undefined;
  const values = ascending(unique(rawPairs.flatMap(({ treatment, control }) => [treatment, control])));
  if (values.length === 1)
    return `The metric was ${values[0]} in every run, so it cannot show a difference. Check that it is a measurement, and print more digits.`;
  // An output may be coarser than its digits say, as a clock that ticks in hundreds is.
  const finest = Math.min(...values.slice(1).map((value, index) => value / (values[index] ?? value) - 1));
  const repeats = values.length < rawPairs.length / 2;
  const step = Math.max(rounding, repeats ? finest : 0);
  return step >= threshold
    ? `The metric moves in steps of ${percent(step)}, too coarse for the ${percent(threshold)} threshold. Print more digits, or do more work in a run.`
    : undefined;
}

/** Why what a metric seems to show cannot be believed, whatever its interval. */
export function objectionTo(
  direction: ReturnType<typeof directionOf>,
  { witness, doubt, threshold, failure }: MeasuredMetric,
): string | undefined {
  if (failure) return failure.words;
  const { slowdown = 0, name } = witness ?? {};
  const moved = slowdown > threshold ? 'slower' : slowdown < -threshold ? 'faster' : undefined;
  // A witness has no interval, so it takes a clear change to count against no change.
  if (
    direction &&
    moved &&
    moved !== direction &&
    (direction !== 'same' || Math.abs(slowdown) > 2 * threshold)
  )
    return `It seems ${direction === 'same' ? 'the same' : direction}, but ${name} is ${moved}. ${doubt ?? ''}`.trim();
  return direction === 'slower' || direction === 'faster' ? undefined : doubt;
}

/** Whether a metric shows that the treatment is not slower by the threshold. It may yet be faster. */
export function isNoSlower(metric: MeasuredMetric, measurement: ProgramMeasurement): boolean {
  return (
    !measurement.confound &&
    !blindnessOf(metric) &&
    !objectionTo('same', metric) &&
    (slowdownOf(metric, alphaOf(measurement))?.high ?? Infinity) < metric.threshold
  );
}

/** Whether nothing was timed, because both arms run the same code on the same files. */
export function isIdentical({ identical, metrics }: ProgramMeasurement): boolean {
  return identical === true && metrics.every(({ rawPairs }) => rawPairs.length === 0);
}

export function compareArms(measurement: ProgramMeasurement): Comparison[] {
  const { workload, seconds, cpuFamily, caveats, separationNs = null, footprint = null } = measurement;
  return measurement.metrics.map((metric) => {
    const { name, threshold, unit, better, rawPairs } = metric;
    const measured = slowdownOf(metric, alphaOf(measurement));
    const middle = (arm: Arm): number => median(rawPairs.map((pair) => pair[arm]));
    const medians = { treatment: middle('treatment'), control: middle('control') };
    const { verdict, reason } = verdictOf(metric, measured, measurement);
    const placement = measured && whereOf(metric, measured);
    return {
      ...{ workload, metric: name, verdict },
      reason: placement ? `${reason} The cost depends on layout: it is ${placement}.` : reason,
      pairs: rawPairs.length,
      effect: isIdentical(measurement) ? { estimate: 0, low: 0, high: 0 } : measured,
      ...{ placement, separationNs, threshold, unit, better },
      medians: measured && medians,
      typical: measured && typicalOf(medians, measured.estimate, better),
      brokenIn: metric.failure?.arm ?? null,
      ...{ footprint, seconds, cpuFamily, caveats },
    };
  });
}

/** Two medians taken apart lose the pairing, so on a noisy host they can contradict the effect. */
function typicalOf(
  { treatment, control }: Record<Arm, number>,
  slowdown: number,
  better: Better,
): Record<Arm, number> {
  const ratio = (1 + slowdown) ** (better === 'lower' ? 1 : -1);
  return slowdown >= 0 ? { treatment: control * ratio, control } : { treatment, control: treatment / ratio };
}

const NUMBERS = ['no', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight'];

function whereOf(metric: MeasuredMetric, effect: Effect): string | null {
  const dependence = dependenceOf(costsByLayout(metric) ?? [], metric.threshold);
  if (!dependence) return null;
  const { ratio, layouts } = dependence;
  // A change that only moves the program is slower at some layouts and faster at others, and has no sure sign.
  if (sureSignOf(effect) !== (ratio > 1 ? 'slower' : 'faster')) return null;
  const times = Math.max(ratio, 1 / ratio);
  const size = times >= 1.5 ? `${Number(times.toFixed(1))} times` : percent(times - 1);
  const divisor = [4, 2].find((each) => layouts % each === 0) ?? 1;
  const [some, all] = [NUMBERS[layouts / divisor], NUMBERS[LAYOUTS / divisor]];
  return `${size} ${ratio > 1 ? 'slower' : 'faster'} at about ${some} layout${some === 'one' ? '' : 's'} in ${all}`;
}

/** The side of zero on which the whole interval lies, whether or not it reaches the threshold. */
export function sureSignOf(effect: Effect | null): 'slower' | 'faster' | undefined {
  if ((effect?.low ?? 0) > 0) return 'slower';
  return (effect?.high ?? 0) < 0 ? 'faster' : undefined;
}

function verdictOf(
  metric: MeasuredMetric,
  effect: Effect | null,
  measurement: ProgramMeasurement,
): Pick<Comparison, 'verdict' | 'reason'> {
  if (isIdentical(measurement))
    return {
      verdict: 'same',
      reason:
        'Both trees run the same code on the same files, debug information aside, so nothing was timed.',
    };
  const [direction, sign] = [directionOf(effect, metric.threshold), sureSignOf(effect)];
  const limit = `the ${percent(metric.threshold)} threshold`;
  const objection = objectionTo(direction, metric);
  if (objection && (direction || metric.failure)) return { verdict: 'inconclusive', reason: objection };
  if (direction === 'slower' || direction === 'faster') {
    return { verdict: direction, reason: reasonFor(direction, effect, metric) };
  }
  const blindness = blindnessOf(metric);
  if (blindness) return { verdict: 'inconclusive', reason: blindness };
  if (measurement.confound) return { verdict: 'confounded', reason: measurement.confound };
  if (direction === 'same') return { verdict: direction, reason: `Any difference is within ${limit}.` };
  const known = sign ? `It is ${sign}, and only whether that reaches ${limit} is open. ` : '';
  return {
    verdict: 'inconclusive',
    reason: `${known}${shortfallOf(metric, measurement)} ${objection ?? ''}`.trim(),
  };
}

/** A gain is given as time saved, and so is its threshold: 5% more speed is 4.8% less time. */
function reasonFor(
  direction: 'slower' | 'faster',
  effect: Effect | null,
  { threshold, isExact }: MeasuredMetric,
): string {
  if (direction === 'slower') {
    const [least, limit] = [percent(effect?.low ?? 0), percent(threshold)];
    return `It is ${isExact ? 'larger' : 'slower'} by at least ${least}, ${least === limit ? 'just ' : ''}above the ${limit} threshold.`;
  }
  const [least, limit] = [percent(-(effect?.high ?? 0)), percent(threshold / (1 + threshold))];
  return `It ${isExact ? `is smaller by at least ${least}` : `takes at least ${least} less time`}, and a gain counts from ${limit}.`;
}

/** What it would take to decide. */
function shortfallOf(metric: MeasuredMetric, measurement: ProgramMeasurement): string {
  const { rawPairs, threshold } = metric;
  const alpha = alphaOf(measurement);
  const least = leastPairs(alpha);
  const each = rawPairs.length > 0 ? measurement.seconds / rawPairs.length : measurement.pairSeconds;
  const { seconds: given = 0, cutByDeadline = false } = measurement.budget ?? {};
  const remedy = (pairs: number): string => {
    const seconds = Math.ceil(1.2 * pairs * each);
    if (!cutByDeadline) return `--budget ${Math.max(seconds, Math.ceil(1.2 * given))}`;
    return `a larger --time-budget${seconds > given ? ` and --budget ${seconds}` : ''}`;
  };
  const cause = cutByDeadline ? 'The --time-budget ran out. ' : '';
  if (rawPairs.length < least)
    return `${cause}A pair of runs takes ${figure(each)} s, and a verdict needs at least ${least} pairs. Give it ${remedy(least)}, or make the run shorter.`;
  const enough = pairsToDecide(metric, alpha);
  const ended = `${cause}It was undecided after ${count(rawPairs.length, 'pair')}`;
  if (enough === null)
    return `${ended}. The effect is so near the ${percent(threshold)} threshold, for this noise, that over ${count(MAX_PAIRS, 'pair')} would be needed.`;
  const needed = Math.max(enough, Math.ceil(1.5 * rawPairs.length));
  return `${ended}, and needs about ${grouped(needed)}. Run it again with ${remedy(needed)}.`;
}
