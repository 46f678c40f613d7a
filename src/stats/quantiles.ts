import { sum } from '../base/collections.ts';

/** Each distinct value with the number of times that it was seen, in rising order. */
export type Histogram = readonly (readonly [value: number, count: number])[];

export function ascending(values: readonly number[]): number[] {
  return values.toSorted((a, b) => a - b);
}

/** NaN for no values. */
export function median(values: readonly number[]): number {
  const sorted = ascending(values);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/** The nearest-rank quantile: a value that was seen, with no interpolation. */
export function quantile(histogram: Histogram, share: number): number {
  // The epsilon keeps 0.999 x 10,000 from rounding up to rank 9,991.
  let rank = Math.ceil(share * sum(histogram.map(([, count]) => count)) - 1e-6);
  for (const [value, count] of histogram) {
    rank -= count;
    if (rank <= 0) return value;
  }
  return Number.NaN;
}

export function pool(histograms: readonly Histogram[]): Histogram {
  return histograms.flat().sort(([a], [b]) => a - b);
}
