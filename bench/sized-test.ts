// A rival to the sign test of src/stats, which bets in proportion to how far each d lies from the bound.
import { SIGNIFICANCE } from '../src/stats/method.ts';
import { median } from '../src/stats/quantiles.ts';

const STAKES = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

/**
 * The pairs after which the claim "the centre is above `bound`" is accepted; undefined if it never is. A pair scores
 * from -1 to 1, and the full amount once it is `reach` times the earlier pairs' median deviation from the bound.
 * With a reach of 0 this is the sign test.
 */
export function pairsToAccept(ds: readonly number[], bound: number, reach: number): number | undefined {
  let wealths = STAKES.map(() => 1);
  let scale = 0;
  for (const [index, d] of ds.entries()) {
    const score = scale > 0 ? Math.max(-1, Math.min(1, (d - bound) / scale)) : d > bound ? 1 : -1;
    wealths = wealths.map((wealth, at) => wealth * (1 + (STAKES[at] ?? 0) * score));
    if (wealths.reduce((a, b) => a + b) / STAKES.length >= 1 / SIGNIFICANCE) return index + 1;
    if (reach === 0 || index % 4 !== 3) continue;
    const seen = ds.slice(0, index + 1);
    const centre = median(seen);
    scale = reach * median(seen.map((each) => Math.abs(each - centre)));
  }
  return undefined;
}
