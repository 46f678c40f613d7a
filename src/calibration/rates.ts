import * as z from 'zod';
import { compareText, getOrCreate, groupBy } from '../base/collections.ts';
import { wilson } from '../stats/proportion.ts';
import type { Label } from '../store/observation.ts';
import { type Store, withoutCopies } from '../store/store.ts';

export const RuleStats = z.object({
  positive: z.int(),
  negative: z.int(),
  unlabeled: z.int(),
  excluded: z.int(),
  /** People's decisions, which are no part of the rate. */
  dismissed: z.int(),
  /** The observations behind the Positive and Negative labels. */
  measurements: z.int(),
  /** Negative over decided labels; null with none. */
  falsePositiveRate: z.number().nullable(),
  interval: z.object({ low: z.number(), high: z.number() }).nullable(),
});
export type RuleStats = z.infer<typeof RuleStats>;

export function statsByRule(store: Store): Record<string, RuleStats> {
  const tallies = new Map<string, Record<Label | 'dismissed' | 'measurements' | 'squares', number>>();
  for (const { origin, label, sites } of withoutCopies(store)) {
    if (origin === 'scanner-suppression' || origin === 'program') continue;
    for (const [rule, { length }] of groupBy(sites, ({ ruleId }) => ruleId)) {
      const tally = getOrCreate(tallies, rule, () => ({
        positive: 0,
        negative: 0,
        unlabeled: 0,
        excluded: 0,
        dismissed: 0,
        measurements: 0,
        squares: 0,
      }));
      const kind = origin === 'dismissal' ? 'dismissed' : label;
      tally[kind] += length;
      if (kind !== 'positive' && kind !== 'negative') continue;
      tally.measurements++;
      tally.squares += length ** 2;
    }
  }
  const rows = [...tallies]
    .sort(([a], [b]) => compareText(a, b))
    .map(([rule, { squares, ...counts }]): [string, RuleStats] => {
      const decided = counts.positive + counts.negative;
      if (decided === 0) return [rule, { ...counts, falsePositiveRate: null, interval: null }];
      // One run that labels 300 findings is one trial, not 300: Kish's effective sample size says so.
      const trials = decided ** 2 / squares;
      const rate = counts.negative / decided;
      return [rule, { ...counts, falsePositiveRate: rate, interval: wilson(rate * trials, trials) }];
    });
  return Object.fromEntries(rows);
}
