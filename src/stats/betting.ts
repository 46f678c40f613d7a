import { ascending } from './quantiles.ts';

// A confidence sequence for a median, by betting on signs. If the median is at most m, a gambler who
// stakes a share of their wealth on each d > m has no edge, so by Ville's inequality their wealth ever
// reaches 1/alpha with probability at most alpha. See Waudby-Smith and Ramdas, "Estimating means of
// bounded random variables by betting" (2024).

const STAKES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/** The gambler's wealth, an e-value, averaged over the stakes so that none need be chosen. */
export function wealth(wins: number, pairs: number): number {
  let total = 0;
  for (const stake of STAKES)
    total += Math.exp(wins * Math.log1p(stake) + (pairs - wins) * Math.log1p(-stake));
  return Math.min(total / STAKES.length, Number.MAX_VALUE);
}

/** The fewest wins that reject at this level; undefined if winning every pair would not. */
export function winsNeeded(pairs: number, alpha: number): number | undefined {
  let [low, high] = [0, pairs + 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (wealth(middle, pairs) >= 1 / alpha) high = middle;
    else low = middle + 1;
  }
  return low <= pairs ? low : undefined;
}

/**
 * Bounds on the median of d, each valid at every look; infinite until there are pairs enough.
 * A disturbed pair has no d. It is not dropped, which could bias the rest: it loses every bet.
 */
export function interval(
  ds: readonly number[],
  disturbed: number,
  alpha: number,
): { low: number; high: number } {
  const needed = winsNeeded(ds.length + disturbed, alpha) ?? Infinity;
  const sorted = ascending(ds);
  return { low: sorted[sorted.length - needed] ?? -Infinity, high: sorted[needed - 1] ?? Infinity };
}

/** The pairs that it takes to reject at this level if every one is won. */
export function leastPairs(alpha: number): number {
  let pairs = 1;
  while (wealth(pairs, pairs) < 1 / alpha) pairs++;
  return pairs;
}
