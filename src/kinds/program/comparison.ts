import * as z from 'zod';
import { unique } from '../../base/collections.ts';
import type { Arm } from '../../measure/metric.ts';
import { EffectSchema, logRatios } from '../../measure/metric.ts';
import { interval, leastPairs } from '../../stats/betting.ts';
import type { Effect } from '../../stats/judge.ts';
import { estimateOf, precisionOf } from '../../stats/judge.ts';
import { SIGNIFICANCE } from '../../stats/method.ts';
import { MAX_PAIRS } from '../../stats/power.ts';
import { ascending, median } from '../../stats/quantiles.ts';
import { count, figure, grouped, percent } from '../../text/words.ts';
import type { ProgramMeasurement } from './measurement.ts';

/** The verdict on one metric: is the treatment slower than the control? */
export const Comparison = z.object({
  workload: z.string(),
  metric: z.string(),
  verdict: z.enum(['slower', 'faster', 'same', 'inconclusive', 'confounded']),
  reason: z.string(),
  pairs: z.int(),
  /** 0.05 is 5% slower, whichever way the metric runs. */
  effect: EffectSchema.nullable(),
  threshold: z.number(),
  unit: z.string(),
  better: z.enum(['lower', 'higher']),
  /** Each arm's median. */
  medians: z.object({ treatment: z.number(), control: z.number() }).nullable(),
  seconds: z.number(),
  cpuFamily: z.string(),
  caveats: z.array(z.string()),
});
export type Comparison = z.infer<typeof Comparison>;

type MeasuredMetric = ProgramMeasurement['metrics'][number];

/** The chance that one bound is wrong, shared among all the metrics and measurements that are judged together. */
export function alphaOf({ metrics, gateSize }: Pick<ProgramMeasurement, 'metrics' | 'gateSize'>): number {
  return SIGNIFICANCE / (metrics.length * gateSize);
}

/** The slowdown with its interval, widened by whatever the output's rounding could hide. */
export function slowdownOf(metric: MeasuredMetric, alpha: number): Effect | null {
  const ds = logRatios(metric.rawPairs, metric);
  if (ds.length === 0) return null;
  const { low, high } = interval(ds, metric.rawPairs.length - ds.length, alpha);
  const margin = Math.log1p(metric.rounding);
  const bound = (d: number): number | null => (Number.isFinite(d) ? Math.expm1(d) : null);
  return { estimate: estimateOf(ds), low: bound(low - margin), high: bound(high + margin) };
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
export function blindnessOf({ rawPairs, rounding, threshold }: MeasuredMetric): string | undefined {
  if (rawPairs.length < 10) return undefined;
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

export function compareArms(measurement: ProgramMeasurement): Comparison[] {
  const { workload, seconds, cpuFamily, caveats } = measurement;
  return measurement.metrics.map((metric) => {
    const { name, threshold, unit, better, rawPairs } = metric;
    const effect = slowdownOf(metric, alphaOf(measurement));
    const middle = (arm: Arm): number => median(rawPairs.map((pair) => pair[arm]));
    return {
      workload,
      metric: name,
      ...verdictOf(metric, effect, measurement),
      pairs: rawPairs.length,
      effect,
      ...{ threshold, unit, better },
      medians: effect && { treatment: middle('treatment'), control: middle('control') },
      ...{ seconds, cpuFamily, caveats },
    };
  });
}

function verdictOf(
  metric: MeasuredMetric,
  effect: Effect | null,
  measurement: ProgramMeasurement,
): Pick<Comparison, 'verdict' | 'reason'> {
  const direction = directionOf(effect, metric.threshold);
  const limit = `the ${percent(metric.threshold)} threshold`;
  if (direction === 'slower')
    return {
      verdict: direction,
      reason: `It is slower by at least ${percent(effect?.low ?? 0)}, above ${limit}.`,
    };
  if (direction === 'faster')
    return {
      verdict: direction,
      reason: `It takes at least ${percent(-(effect?.high ?? 0))} less time, beyond ${limit}.`,
    };
  const blindness = blindnessOf(metric);
  if (blindness) return { verdict: 'inconclusive', reason: blindness };
  if (measurement.confound) return { verdict: 'confounded', reason: measurement.confound };
  if (direction === 'same') return { verdict: direction, reason: `Any difference is within ${limit}.` };
  return { verdict: 'inconclusive', reason: shortfallOf(metric, measurement) };
}

/** What it would take to decide. */
function shortfallOf(metric: MeasuredMetric, measurement: ProgramMeasurement): string {
  const { rawPairs, threshold } = metric;
  const least = leastPairs(alphaOf(measurement));
  const each = rawPairs.length > 0 ? measurement.seconds / rawPairs.length : measurement.pairSeconds;
  const budget = (pairs: number): string => `--budget ${Math.ceil(1.2 * pairs * each)}`;
  if (rawPairs.length < least)
    return `A pair of runs takes ${figure(each)} s, and a verdict needs at least ${least} pairs. Give it ${budget(least)} or more, or make the run shorter.`;
  const ds = logRatios(rawPairs, metric);
  const { pairsToDecide } = precisionOf(median(ds) < 0 ? ds.map((d) => -d) : ds, threshold);
  const ended = `It was undecided after ${count(rawPairs.length, 'pair')}`;
  if (pairsToDecide === null)
    return `${ended}. The effect is so near the ${percent(threshold)} threshold, for this noise, that over ${count(MAX_PAIRS, 'pair')} would be needed.`;
  const needed = Math.max(pairsToDecide, Math.ceil(1.5 * rawPairs.length));
  return `${ended}, and needs about ${grouped(needed)}. Run it again with ${budget(needed)}.`;
}
