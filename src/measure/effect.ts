import { interval } from '../stats/betting.ts';
import { expectedRatio, type LayoutCosts } from '../stats/expected.ts';
import { type Effect, estimateOf, precisionOf } from '../stats/judge.ts';
import { MAX_PAIRS } from '../stats/power.ts';
import { median } from '../stats/quantiles.ts';
import type { ProgramMeasurement } from './measurement.ts';
import { logRatios } from './metric.ts';

export type MeasuredMetric = ProgramMeasurement['metrics'][number];

/** Undefined unless every pair has a layout and can be used. Other pairs are judged by their median. */
export function costsByLayout({ rawPairs, better }: MeasuredMetric): LayoutCosts[] | undefined {
  const cost = (value: number): number => (better === 'lower' ? value : 1 / value);
  const costs = rawPairs.flatMap(({ placement, disturbed, treatment, control }) =>
    placement === undefined || disturbed
      ? []
      : { layout: placement, treatment: cost(treatment), control: cost(control) },
  );
  return costs.length > 0 && costs.length === rawPairs.length ? costs : undefined;
}

/** The slowdown to expect over layouts, with its interval, widened by whatever the output's rounding could hide. */
export function slowdownOf(metric: MeasuredMetric, alpha: number): Effect | null {
  const margin = Math.log1p(metric.rounding);
  const bound = (d: number): number | null => (Number.isFinite(d) ? Math.expm1(d) : null);
  const effect = (estimate: number, low: number, high: number): Effect => ({
    estimate,
    low: bound(low - margin),
    high: bound(high + margin),
  });
  const costs = costsByLayout(metric);
  if (costs) {
    const { estimate, low, high } = expectedRatio(costs, alpha);
    return Number.isFinite(estimate) ? effect(estimate - 1, Math.log(low), Math.log(high)) : null;
  }
  const ds = logRatios(metric.rawPairs, metric);
  if (ds.length === 0) return null;
  const { low, high } = interval(ds, metric.rawPairs.length - ds.length, alpha);
  return effect(estimateOf(ds), low, high);
}

/** About how many pairs would decide if the truth were `effect`, by default the estimate. Null past MAX_PAIRS. */
export function pairsToDecide(metric: MeasuredMetric, alpha: number, effect?: number): number | null {
  const { estimate = 0, low = null, high = null } = slowdownOf(metric, alpha) ?? {};
  if (!costsByLayout(metric) || low === null || high === null) {
    const ds = logRatios(metric.rawPairs, metric);
    const precision = precisionOf(median(ds) < 0 ? ds.map((d) => -d) : ds, metric.threshold);
    return effect === undefined ? precision.pairsToDecide : precision.plannedPairs;
  }
  const halfWidth = (Math.log1p(high) - Math.log1p(low)) / 2;
  const distance = Math.abs(Math.abs(Math.log1p(effect ?? estimate)) - Math.log1p(metric.threshold));
  // An interval narrows with the square root of the pairs.
  const pairs = Math.ceil(metric.rawPairs.length * (halfWidth / distance) ** 2);
  return pairs <= MAX_PAIRS ? pairs : null;
}
