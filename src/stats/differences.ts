import { sum } from '../base/collections.ts';
import { ascending } from './quantiles.ts';

/** The mean of some differences, and its standard error. */
export interface Location {
  mean: number;
  error: number;
  freedom: number;
}

/** Tukey and McLaughlin's trimmed mean (1963), which a tenth of wild values at each end does not move. */
export function trimmedMean(values: readonly number[]): Location {
  const sorted = ascending(values);
  const cut = Math.floor(sorted.length / 10);
  const kept = sorted.slice(cut, sorted.length - cut);
  const winsorised = sorted.map((value) => Math.min(Math.max(value, kept[0] ?? 0), kept.at(-1) ?? 0));
  const centre = sum(winsorised) / sorted.length;
  const squares = sum(winsorised.map((value) => (value - centre) ** 2));
  const freedom = kept.length - 1;
  return {
    mean: sum(kept) / kept.length,
    error: freedom > 0 ? Math.sqrt(squares / (kept.length * freedom)) : Infinity,
    freedom,
  };
}

/** How far the truth may lie from the mean, with about the confidence of `z` standard normal deviations. */
export function marginOf({ error, freedom }: Location, z: number): number {
  // The first terms of the Cornish-Fisher expansion of Student's t.
  const t = z + (z ** 3 + z) / (4 * freedom) + (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * freedom ** 2);
  return t * error;
}
