import { choose } from '../input/suggest.ts';
import { decidePairs } from '../measure/metric.ts';
import type { MeasureOptions, Progress } from '../measure/session.ts';
import { interruption } from '../os/process.ts';
import { effectOf } from '../report/phrases.ts';
import { PERCENTILES } from '../stats/method.ts';
import { type ExitStatus, live, note, status } from './io.ts';
import { numberOption } from './values.ts';

// What `run` and `verify` share.

export interface RunOptions {
  json?: boolean;
  budget?: string;
  percentile?: string;
  cores?: string;
  counters: boolean;
  failOn: string;
}

const progress: Progress = {
  waiting: () => note('Another measurement is running on this host. Waiting for it.'),
  building: (id) => (live ? status(`${id}: building`) : note(`${id}: building and measuring`)),
  pair: ({ label, metrics: [metric] }, { pairs: [pairs = []] }) =>
    live &&
    metric &&
    status(`${label}: pair ${pairs.length}, ${effectOf(decidePairs(pairs, metric).effect)}`),
};

export function isGated({ failOn }: RunOptions): boolean {
  return choose('--fail-on', failOn, ['never', 'confirmed']) === 'confirmed';
}

export function measureOptions(
  options: RunOptions,
  experiments: number,
): MeasureOptions & { signal: AbortSignal } {
  const { budget, percentile, cores, counters } = options;
  return {
    budgetSeconds: budget === undefined ? undefined : numberOption('--budget', budget, 0.001, 86_400),
    percentile:
      percentile === undefined
        ? undefined
        : choose('--percentile', percentile.replace(/^(?=\d)/, 'p'), PERCENTILES),
    cores,
    counters,
    gateSize: isGated(options) ? experiments : 1,
    signal: interruption(),
    progress,
  };
}

/** Ctrl-C ends the work early, and the command goes on to report what had finished. */
export async function untilInterrupted(signal: AbortSignal, work: () => Promise<void>): Promise<void> {
  try {
    await work();
  } catch (error) {
    if (!signal.aborted) throw error;
    note('Interrupted. The results that had finished are kept.');
  }
}

export function exitStatusOf(
  signal: AbortSignal,
  results: readonly { verdict: string }[],
  tripped: boolean,
): ExitStatus {
  if (signal.aborted || results.some(({ verdict }) => verdict === 'error')) return 2;
  return tripped ? 1 : 0;
}
