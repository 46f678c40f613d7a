import * as z from 'zod';
import { decide, type TestResult } from '../stats/judge.ts';

/** The treatment is the arm suspected of being slower: it has the hazard, or the change under review. */
export const ARMS = ['treatment', 'control'] as const;

export type Arm = (typeof ARMS)[number];

/** What is compared between the arms. */
export interface Metric {
  name: string;
  unit: string;
  better: 'lower' | 'higher';
  /** The smallest slowdown that counts, as a share: 0.05 is 5%. */
  threshold: number;
}

/** A metric's value in one fresh process of each arm, run back to back. */
export interface Pair extends Record<Arm, number> {
  first: Arm;
  /** Something else took the cores, so the values say nothing about the arms. */
  disturbed: boolean;
  /** Which layout both processes of a program had. The name is that of the stored field. */
  placement?: number;
}

/** Each undisturbed pair's d: the logarithm of the arms' ratio, positive where the treatment is the worse. */
export function logRatios(pairs: readonly Pair[], { better }: Pick<Metric, 'better'>): number[] {
  return pairs
    .filter(({ disturbed }) => !disturbed)
    .map(({ treatment, control }) =>
      Math.log(better === 'lower' ? treatment / control : control / treatment),
    );
}

export function decidePairs(pairs: readonly Pair[], metric: Metric): TestResult {
  const ds = logRatios(pairs, metric);
  return decide(ds, metric.threshold, pairs.length - ds.length);
}

export const EffectSchema = z.object({
  estimate: z.number(),
  low: z.number().nullable(),
  high: z.number().nullable(),
});
