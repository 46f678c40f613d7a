import { interval, wealth } from './betting.ts';
import { SIGNIFICANCE } from './method.ts';
import { pairsFor, powerOf, resolution, winChance } from './power.ts';
import { median } from './quantiles.ts';

/** A slowdown as a share: 0.05 is 5% slower. A bound is null while the pairs are too few to give one. */
export interface Effect {
  estimate: number;
  low: number | null;
  high: number | null;
}

/** What a series of pairs says about a threshold. */
export interface TestResult {
  verdict: 'confirmed' | 'refuted' | 'inconclusive';
  effect: Effect | null;
  /** The e-value against "no slower than the threshold". 100 confirms. */
  evidence: number;
}

export interface Precision {
  /** The pairs that this noise calls for to refute a true 0% or confirm twice the threshold. */
  plannedPairs: number | null;
  /** The pairs that would likely decide, if the truth is the estimate. */
  pairsToDecide: number | null;
  /** The smallest true slowdown that this run would have confirmed nine times in ten. */
  detectableEffect: number | null;
  /** The chance of a decision with these pairs, at the estimate or at twice the threshold if that is further from it. */
  power: number;
}

export function estimateOf(ds: readonly number[]): number {
  return Math.expm1(median(ds));
}

/** Judges each undisturbed pair's d = ln(treatment / control). `threshold` is a share, such as 0.05. It may be called after every pair. */
export function decide(ds: readonly number[], threshold: number, disturbed = 0): TestResult {
  const limit = Math.log1p(threshold);
  const { low, high } = interval(ds, disturbed, SIGNIFICANCE);
  const bound = (d: number): number | null => (Number.isFinite(d) ? Math.expm1(d) : null);
  return {
    verdict: low > limit ? 'confirmed' : high < limit ? 'refuted' : 'inconclusive',
    effect: ds.length > 0 ? { estimate: estimateOf(ds), low: bound(low), high: bound(high) } : null,
    evidence: wealth(ds.filter((d) => d > limit).length, ds.length + disturbed),
  };
}

export function precisionOf(ds: readonly number[], threshold: number, disturbed = 0): Precision {
  if (ds.length < 3) return { plannedPairs: null, pairsToDecide: null, detectableEffect: null, power: 0 };
  const limit = Math.log1p(threshold);
  const distance = Math.abs(median(ds) - limit);
  const margin = resolution(ds, disturbed);
  return {
    plannedPairs: pairsFor(winChance(ds, disturbed, limit)),
    pairsToDecide: pairsFor(winChance(ds, disturbed, distance)),
    detectableEffect: margin === null ? null : Math.expm1(limit + margin),
    power: powerOf(ds.length + disturbed, winChance(ds, disturbed, Math.max(distance, limit))),
  };
}

/** Bonferroni's correction: whether one confirmation holds among `experiments` chances of a false one. */
export function tripsGate(evidence: number, experiments: number): boolean {
  return evidence >= Math.max(1, experiments) / SIGNIFICANCE;
}
