// Simulated programs, for the test of the cost to expect over layouts.

import { interval } from '../../src/stats/betting.ts';
import { expectedRatio, type LayoutCosts } from '../../src/stats/expected.ts';
import { LAYOUTS, SIGNIFICANCE } from '../../src/stats/method.ts';
import { Rounds } from '../../src/workload/layout/rounds.ts';

type Random = () => number;
/** One run's cost. Each arm's mean over the layouts is the same. */
export type Shape = (random: Random, run: { layout: number; pair: number; isTreatment: boolean }) => number;

const normal = (random: Random): number =>
  Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
/** A factor whose mean is 1. */
const noise = (random: Random, spread: number): number => Math.exp(spread * normal(random) - spread ** 2 / 2);
const costly = (random: Random, isCostly: boolean, spread: number): number =>
  isCostly ? 2.2 * noise(random, spread) : noise(random, 0.02);
/** The treatment is costly at one layout in `period`, and the control costs as much at all of them. */
const oneIn =
  (period: number, spread: number): Shape =>
  (random, { layout, isTreatment }) =>
    isTreatment ? costly(random, layout % period === 0, spread) : (1 + 1.2 / period) * noise(random, 0.02);

export const SHAPES: Record<string, Shape> = {
  'almost no noise': (random) => noise(random, 1e-6),
  quiet: (random) => noise(random, 0.02),
  noisy: (random) => noise(random, 0.06),
  'heavy tails': (random) => Math.exp((0.02 * normal(random)) / Math.sqrt(-Math.log(1 - random()))),
  'wild runs': (random) => noise(random, 0.02) * (random() < 0.02 ? 2 + 20 * random() : 1),
  skewed: (random) => 1 - 0.06 * Math.log(1 - random()),
  'skewed in one arm': (random, { isTreatment }) =>
    noise(random, 0.02) * (isTreatment ? 1 - 0.05 * Math.log(1 - random()) : 1.05),
  bimodal: (random) => noise(random, 0.02) * (random() < 0.3 ? 1.3 : 1),
  'a restless host': (random) => noise(random, 0.01) * (random() < 0.6 ? 1.8 + 0.2 * random() : 1),
  'bimodal in one arm': (random, { isTreatment }) =>
    noise(random, 0.02) * (isTreatment ? (random() < 0.5 ? 1.3 : 1) : 1.15),
  drifting: (random, { pair }) => noise(random, 0.03) * (1.4 + 0.4 * Math.sin(pair / 9)),
  'costly at one in four': oneIn(4, 0.02),
  'costly and noisy at one in four': oneIn(4, 0.15),
  'costly and noisy at one in eight': oneIn(8, 0.15),
  'costly in both arms': (random, { layout }) => costly(random, layout % 4 < 2, 0.08),
  'costly in both arms, and changed only there': (random, { layout, isTreatment }) =>
    costly(random, layout === 0, 0.15) * (isTreatment ? (layout === 0 ? 1.14 : 1 - 0.044) : 1),
  'moved to another layout': (random, { layout, isTreatment }) =>
    costly(random, (layout + Number(isTreatment)) % 4 < 2, 0.08),
};

/** No test that may stop at ten pairs can hold its rate here: in 1.3% of runs none of the ten is slow. */
export const UNSEEN_IN_TEN: Shape = (random, { isTreatment }) =>
  noise(random, 0.02) * (isTreatment ? (random() < 0.35 ? 1.3 : 1) : 1.105);

/** Pairs whose true ratio is `ratio`, dealt as a real comparison deals them. */
export function simulate(shape: Shape, ratio: number, length: number, random: Random): LayoutCosts[] {
  const rounds = new Rounds(random);
  return Array.from({ length }, (_, pair) => {
    const layout = rounds.layoutOf(pair);
    const cost = (isTreatment: boolean): number => shape(random, { layout, pair, isTreatment });
    return { layout, treatment: ratio * cost(true), control: cost(false) };
  });
}

export type Bounds = (pairs: readonly LayoutCosts[]) => { low: number; high: number };

export const byExpectation: Bounds = (pairs) => expectedRatio(pairs, SIGNIFICANCE);

export const bySigns: Bounds = (pairs) => {
  const ds = pairs.map(({ treatment, control }) => Math.log(treatment / control));
  const { low, high } = interval(ds, 0, SIGNIFICANCE);
  return { low: Math.exp(low), high: Math.exp(high) };
};

/** The bounds after each pair of the first round's end onwards. */
export function* looks(pairs: readonly LayoutCosts[], bounds: Bounds) {
  for (let seen = LAYOUTS; seen <= pairs.length; seen++) yield { seen, ...bounds(pairs.slice(0, seen)) };
}

/** What a comparison with a 5% threshold would say, and after how many pairs. */
export function verdictOn(pairs: readonly LayoutCosts[], bounds: Bounds): { verdict: string; pairs: number } {
  for (const { seen, low, high } of looks(pairs, bounds)) {
    if (low > 1.05) return { verdict: 'slower', pairs: seen };
    if (high < 1 / 1.05) return { verdict: 'faster', pairs: seen };
    if (low > 1 / 1.05 && high < 1.05) return { verdict: 'same', pairs: seen };
  }
  return { verdict: 'inconclusive', pairs: pairs.length };
}

/** The share of runs in which each bound was ever on the wrong side of the truth. */
export function errorRates(
  shape: Shape,
  runs: number,
  length: number,
  random: Random,
): Record<'low' | 'high', number> {
  const wrong = { low: 0, high: 0 };
  for (let run = 0; run < runs; run++) {
    const all = [...looks(simulate(shape, 1, length, random), byExpectation)];
    wrong.low += Number(all.some(({ low }) => low > 1));
    wrong.high += Number(all.some(({ high }) => high < 1));
  }
  return { low: wrong.low / runs, high: wrong.high / runs };
}
