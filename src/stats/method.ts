/** The chance that one bound of an interval is wrong, however often the data is looked at. */
export const SIGNIFICANCE = 0.01;
export const POWER = 0.9;
/** The default minimum detectable effect: a slowdown below it does not count. */
export const MDE = 0.05;
/** A program is timed at this many layouts: one for each 8-byte offset in a cache line. */
export const LAYOUTS = 8;

export const PERCENTILES = ['p99', 'p99.9', 'p99.99'] as const;
export type Percentile = (typeof PERCENTILES)[number];

/** The points of an arm's latency curve. */
export const CURVE = ['p10', 'p25', 'p50', 'p75', 'p90', 'p95', ...PERCENTILES] as const;
export type CurvePoint = (typeof CURVE)[number];

export const VERDICTS = ['confirmed', 'refuted', 'inconclusive', 'confounded', 'unmeasurable'] as const;
export type Verdict = (typeof VERDICTS)[number];

export function shareBelow(point: CurvePoint): number {
  return Number(point.slice(1)) / 100;
}

/** The fewest samples in a process that leave enough beyond the percentile: 30 for p99, 20 and 10 for the rarer ones. */
export function samplesNeeded(percentile: Percentile): number {
  return { p99: 3000, 'p99.9': 20_000, 'p99.99': 100_000 }[percentile];
}
