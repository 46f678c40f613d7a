import { groupsBy, sum } from '../base/collections.ts';
import { interval, leastPairs } from './betting.ts';
import { LAYOUTS } from './method.ts';
import { ascending, median } from './quantiles.ts';
import { isRestless } from './restless.ts';

// The ratio of two arms' costs, each averaged over layouts. Its bounds are Fieller's, from a stratified variance and
// the scale-invariant mixture t-test of Lai, "On confidence sequences" (1976), which may be looked at after every pair.
// See also Wang and Ramdas, "Anytime-valid t-tests and confidence sequences for Gaussian means with unknown variance".

/** What each arm cost: a time, or the inverse of a rate. */
export interface Costs {
  treatment: number;
  control: number;
}

export interface LayoutCosts extends Costs {
  layout: number;
}

/** Treatment over control. The bounds are 0 and Infinity until there are pairs enough. */
export interface Ratio {
  estimate: number;
  low: number;
  high: number;
}

/** The pairs of one layout, with wild ones tamed, and their means. */
export interface Stratum extends Costs {
  pairs: Costs[];
}

/** A pair is wild when it lies this many times as far from what is typical of its layout as ordinary ones do. */
const WILD = 3;
/** The share of all pairs that are ordinary. */
const ORDINARY = 0.8;
/** One pair in this many may be tamed at each layout. What happens more often is part of the cost. */
const RARE = 8;
/** A layout is costly when both arms cost this many times what they do at a cheap one. */
const COSTLY = 1.25;
/** The pairs on each side of one, among which a cheap layout is sought. */
const NEIGHBOURS = 2;
/** The noise that is presumed of a costly layout, as a share of its extra cost. Contention is seldom steady. */
const UNSTEADY = 0.6;
/** The part of the error rate that goes to the t-test. The rest is for unanimous pairs, which skew makes likelier. */
const T_SHARE = 0.4;
/** Of the effect's size, in units of the noise. A narrow prior is wary of few pairs, whose skew cannot be seen yet. */
const PRIOR_VARIANCE = 0.3;
/** The skew that is presumed of an arm that has all the noise. An exponential delay has 2, and taming its tail adds a bias. */
const SKEW = 3;

/** Needs a pair at least. */
export function expectedRatio(pairs: readonly LayoutCosts[], alpha: number): Ratio {
  const strata = strataOf(pairs);
  const estimate = ratioOf(centreOf(strata, mean));
  if (strata.length < LAYOUTS || pairs.length < leastPairs(alpha))
    return { estimate, low: 0, high: Infinity };
  const logRatios = pairs.map((pair) => ({ layout: pair.layout, d: Math.log(ratioOf(pair)) }));
  // A layout that is costly every time is no disturbance, and weighs more than a median would let it.
  if (isRestless(logRatios) && !excessesOf(pairs, (times) => Math.min(...times)).some(Boolean))
    return medianRatio(
      logRatios.map(({ d }) => d),
      alpha,
    );
  const excesses = excessesOf(pairs);
  const { low, high } = fieller(strata, excesses, T_SHARE * alpha);
  if (excesses.some(Boolean)) return { estimate, low, high };
  // Where no layout outweighs the others, pairs that all lie on one side of a ratio rule it out, however they spread.
  const ratios = pairs.map(ratioOf);
  return {
    estimate,
    low: Math.min(estimate, Math.max(low, Math.min(...ratios))),
    high: Math.max(estimate, Math.min(high, Math.max(...ratios))),
  };
}

/** Where noise is the same in both arms and at every layout, the median pair has the ratio to expect. */
function medianRatio(ds: readonly number[], alpha: number): Ratio {
  const { low, high } = interval(ds, 0, alpha);
  return { estimate: Math.exp(median(ds)), low: Math.exp(low), high: Math.exp(high) };
}

export function ratioOf({ treatment, control }: Costs): number {
  return treatment / control;
}

export function centreOf(costs: readonly Costs[], average: (values: readonly number[]) => number): Costs {
  return {
    treatment: average(costs.map(({ treatment }) => treatment)),
    control: average(costs.map(({ control }) => control)),
  };
}

export function mean(values: readonly number[]): number {
  return sum(values) / values.length;
}

/** Winsorises within each layout, so that a costly layout is never taken for a wild run. */
export function strataOf(pairs: readonly LayoutCosts[]): Stratum[] {
  const groups = groupsBy(pairs, ({ layout }) => layout).map((own) => {
    const typical = centreOf(own, median);
    const usual = median(own.map(ratioOf));
    // A pair whose runs are both wild has the usual ratio, but would outweigh the rest.
    const distances = own.map((pair) =>
      Math.max(Math.abs(Math.log(ratioOf(pair) / usual)), Math.log(pair.control / typical.control) / 4),
    );
    return { own, usual, typical, distances };
  });
  const all = ascending(groups.flatMap(({ distances }) => ascending(distances).slice(distances.length % 2)));
  const noise = all[Math.floor(ORDINARY * all.length)] ?? 0;
  return groups.map(({ own, usual, typical, distances }) => {
    // Of two pairs that disagree, either may be the wild one.
    const tamed = own.length < 3 ? 0 : Math.ceil(own.length / RARE);
    const limit = WILD * Math.max(noise, ascending(distances).at(-1 - tamed) ?? 0);
    const kept = own.map((pair, index): Costs => {
      const share = limit / (distances[index] ?? 0);
      if (!(share < 1)) return pair;
      const control = typical.control * (pair.control / typical.control) ** share;
      return { control, treatment: control * usual * (ratioOf(pair) / usual) ** share };
    });
    return { ...centreOf(kept, mean), pairs: kept };
  });
}

/**
 * How much costlier each layout is in both arms, as a share; 0 unless it is costly. A pair is set against the cheapest
 * of its neighbours in time, so that drift is not taken for layout. In the order of strataOf.
 */
function excessesOf(pairs: readonly LayoutCosts[], typical: (times: number[]) => number = median): number[] {
  const excess = pairs.map(({ layout, treatment, control }, index) => {
    const near = pairs.slice(Math.max(0, index - NEIGHBOURS), index + NEIGHBOURS + 1);
    const cheapest = centreOf(near, (costs) => Math.min(...costs));
    return { layout, times: Math.min(treatment / cheapest.treatment, control / cheapest.control) };
  });
  return groupsBy(excess, ({ layout }) => layout)
    .map((own) => typical(own.map(({ times }) => times)))
    .map((times) => (times > COSTLY ? times - 1 : 0));
}

/** The ratios r for which the mean of treatment - r × control cannot be told from zero. */
function fieller(
  strata: readonly Stratum[],
  excesses: readonly number[],
  alpha: number,
): Pick<Ratio, 'low' | 'high'> {
  const overall = centreOf(strata, mean);
  // In units of each arm's mean, so that r is 1 at the estimate.
  const deviation = (costs: Costs, from: Costs): [number, number] => [
    (costs.treatment - from.treatment) / overall.treatment,
    (costs.control - from.control) / overall.control,
  ];
  const parts = strata.map((stratum, index) => {
    const n = stratum.pairs.length;
    // A layout that stands out is presumed as noisy as it is odd, until its own pairs show otherwise.
    const doubt = 1 / n ** 2;
    const freedom = n - 1 + doubt;
    const moment = (product: (treatment: number, control: number) => number, extra = 0): number =>
      (sum(stratum.pairs.map((pair) => product(...deviation(pair, stratum)))) +
        doubt * (product(...deviation(stratum, overall)) + extra)) /
      (freedom * n * LAYOUTS ** 2);
    const excess = (UNSTEADY * (excesses[index] ?? 0)) ** 2 / 2;
    return {
      freedom,
      tt: moment((t) => t * t, excess),
      tc: moment((t, c) => t * c),
      cc: moment((_, c) => c * c, excess),
    };
  });
  const variances = parts.map(({ tt, tc, cc }) => Math.max(0, tt - 2 * tc + cc));
  const pairs = sum(strata.map((stratum) => stratum.pairs.length));
  // Welch's degrees of freedom, in their unbiased form: few, where one layout has most of the noise.
  const welch =
    sum(variances) ** 2 /
      sum(parts.map(({ freedom }, index) => (variances[index] ?? 0) ** 2 / (freedom + 2))) -
    2;
  const square = criticalSquare(pairs, Math.min(welch || Infinity, pairs - 1), alpha);
  if (square === Infinity) return { low: 0, high: Infinity };
  const total = (name: 'tt' | 'tc' | 'cc'): number => sum(parts.map((part) => part[name]));
  const [tt, tc, cc] = [total('tt'), total('tc'), total('cc')];
  /** How far the estimate may overstate the arm with variance `own`: the lesser root of Fieller's quadratic. */
  const least = (own: number, other: number): number => {
    // Times are skewed to the right, so the noisier arm is the likelier to have slow runs still to come. The allowance
    // is the leading term of Johnson's correction to a t-test (1978), for a skew that grows with the imbalance.
    const skew = other > own ? SKEW * ((other - own) / (other + own)) ** 2 : 0;
    const reach = square * (1 + (skew * Math.sqrt(square / pairs)) / 3) ** 2;
    const [a, b, c] = [1 - reach * other, 1 - reach * tc, 1 - reach * own];
    return c > 0 ? Math.min(1, c / (b + Math.sqrt(Math.max(0, b * b - a * c)))) : 0;
  };
  return { low: ratioOf(overall) * least(tt, cc), high: ratioOf(overall) / least(cc, tt) };
}

/** The square of the t at which the one-sided e-value reaches 1/alpha. */
function criticalSquare(pairs: number, freedom: number, alpha: number): number {
  const width = 1 + PRIOR_VARIANCE * pairs;
  const growth = (Math.sqrt(width) / (2 * alpha)) ** (2 / (freedom + 1));
  return growth < width ? (freedom * (growth - 1)) / (1 - growth / width) : Infinity;
}
