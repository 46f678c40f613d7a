import { sum } from '../base/collections.ts';
import { logRatios } from '../measure/metric.ts';
import { decide, type Effect, type Precision, precisionOf, type TestResult } from '../stats/judge.ts';
import { MDE, type Verdict } from '../stats/method.ts';
import { MAX_PAIRS } from '../stats/power.ts';
import { median } from '../stats/quantiles.ts';
import { change, count, figure, percent } from '../text/words.ts';
import { type Measurement, type ModelPair, type Series, valuesOf } from './measurement.ts';

export interface Judgement extends Precision {
  /** "error" is no verdict: the experiment failed to build or run. */
  verdict: Verdict | 'error';
  reason: string;
  pairs: number;
  effect: Effect | null;
  evidence: number;
  /** What the hazard adds to a typical operation: the difference of the arms' medians. */
  costNs: number | null;
}

export interface Result extends Judgement, Omit<Measurement, 'parts'> {
  parts: (Judgement & Measurement['parts'][number])[];
  /** A compound's cost over the sum of its parts' costs. Above 1, the parts make each other worse. */
  wholeOverSum: number | null;
}

/** The share of disturbed pairs past which an undecided run is blamed on the host. */
const MOST_DISTURBED = 0.25;
/** A control whose percentile is this many times its median has a tail of interruptions, not of its own code. */
export const FOREIGN_TAIL = 1.5;

export function modelLogRatios(pairs: readonly ModelPair[], at: 'ns' | 'medianNs' = 'ns'): number[] {
  return logRatios(
    pairs.map((pair) => valuesOf(pair, at)),
    { better: 'lower' },
  );
}

export function isNoisy(pairs: readonly ModelPair[]): boolean {
  return pairs.filter(({ disturbed }) => disturbed).length > MOST_DISTURBED * pairs.length;
}

export function judge(measurement: Measurement): Result {
  const whole = judgeSeries(measurement);
  const parts = measurement.parts.map((part) => ({ ...judgeSeries(part), ...part }));
  const costs = parts.flatMap(({ costNs }) => costNs ?? []);
  const additive = costs.length === parts.length && sum(costs) > 0 ? sum(costs) : null;
  const { experimentId, hazardClass } = measurement;
  return {
    ...{ experimentId, hazardClass },
    ...whole,
    ...measurement,
    parts,
    wholeOverSum: additive && whole.costNs !== null ? whole.costNs / additive : null,
  };
}

export function judgeSeries(series: Series): Judgement {
  const { rawPairs, stopped } = series;
  const ds = modelLogRatios(rawPairs);
  const decision = decide(ds, MDE, rawPairs.length - ds.length);
  const precision = precisionOf(ds, MDE, rawPairs.length - ds.length);
  const confound = confoundOf(series, decision);
  const failure = stopped ?? (confound ? { kind: 'confounded' as const, reason: confound } : undefined);
  const costs = rawPairs
    .filter(({ disturbed }) => !disturbed)
    .map(({ treatment, control }) => treatment.medianNs - control.medianNs);
  return {
    verdict: failure?.kind ?? decision.verdict,
    reason: failure?.reason ?? explain(series, decision, precision),
    pairs: rawPairs.length,
    effect: failure ? null : decision.effect,
    costNs: failure || costs.length === 0 ? null : Number(median(costs).toPrecision(4)),
    evidence: failure ? 0 : decision.evidence,
    ...precision,
  };
}

function confoundOf(
  { rawPairs, percentile, separation }: Series,
  { verdict }: TestResult,
): string | undefined {
  const calm = rawPairs.filter(({ disturbed }) => !disturbed);
  const disturbed = rawPairs.length - calm.length;
  if (verdict === 'inconclusive' && isNoisy(rawPairs)) {
    return `Something else took the measured cores in ${disturbed} of ${count(rawPairs.length, 'pair')}. Stop it, or choose idle cores with --cores.`;
  }
  // Siblings share their caches, so no line moves and contention would be refuted whatever it costs.
  if (verdict === 'refuted' && separation && separation.pairsOnOneCore > MOST_DISTURBED * rawPairs.length) {
    return `The threads shared a physical core in ${separation.pairsOnOneCore} of ${count(rawPairs.length, 'pair')}, which hides contention. Pin this VM's CPUs to separate cores, or use bare metal.`;
  }
  // Interruptions add the same time to both tails, which shrinks a real ratio towards 1 and would refute it.
  const tail = median(calm.map(({ control }) => control.ns / control.medianNs));
  const typical = median(modelLogRatios(rawPairs, 'medianNs'));
  if (verdict === 'refuted' && tail > FOREIGN_TAIL && typical > Math.log1p(MDE)) {
    return (
      `The treatment's median is ${percent(Math.expm1(typical))} slower, but ${percentile} cannot show it: the control's is ` +
      `${figure(tail)} times its median, a tail of interruptions. Use ${percentile === 'p99' ? 'isolated cores' : 'p99, or isolated cores'}.`
    );
  }
  return undefined;
}

function explain(
  { percentile, rawPairs, seconds, separation }: Series,
  { verdict, effect }: TestResult,
  { pairsToDecide }: Precision,
): string {
  const mde = `the ${percent(MDE)} threshold`;
  const where = separation ? `, between cores ${separation.transferNs} ns apart` : '';
  if (verdict === 'confirmed')
    return `The hazard raises ${percentile} by at least ${percent(effect?.low ?? MDE)}, above ${mde}${where}.`;
  const high = effect?.high ?? MDE;
  if (verdict === 'refuted' && high < -MDE)
    return `The fix is the slower arm here: the hazard changes ${percentile} by ${change(high)} at most.`;
  if (verdict === 'refuted')
    return `The hazard changes ${percentile} by ${change(high)} at most, below ${mde}${where}.`;
  const pairs = rawPairs.length;
  const ended = `The budget ran out after ${count(pairs, 'pair')}`;
  if (pairsToDecide === null && pairs >= 10)
    return `${ended}. The effect is so near ${mde} that over ${count(MAX_PAIRS, 'pair')} would be needed.`;
  const needed = Math.max(pairsToDecide ?? 10, pairs + 1);
  const budget = Math.ceil((1.2 * needed * seconds) / Math.max(1, pairs));
  return `${ended}. It needs about ${needed - pairs} more${budget > 0 ? `: run it again with --budget ${budget}` : ''}.`;
}
