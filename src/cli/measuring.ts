import { choose } from '../input/suggest.ts';
import type { MeasureOptions, Progress } from '../measure/session.ts';
import { interruption } from '../os/process.ts';
import { effectOf } from '../report/phrases.ts';
import { PERCENTILES } from '../stats/method.ts';
import { clip } from '../text/words.ts';
import { type ExitStatus, live, note, status } from './io.ts';
import { budgetOption } from './values.ts';

// What `run` and `verify` share.

export interface RunOptions {
  json?: boolean;
  budget?: string;
  percentile?: string;
  cores?: string;
  counters: boolean;
  failOn: string;
}

/** Without a terminal, a line of progress this often. */
const PROGRESS_MS = 10_000;
let lastShown = 0;

function show(text: string): void {
  lastShown = performance.now();
  (live ? status : note)(text);
}

export const progress: Progress = {
  waiting: () => note('Another measurement is running on this host. Waiting for it.'),
  building: (label) => show(live ? `${label}: building` : `${label}: building and measuring`),
  step: show,
  pair(arms, { pairs, seconds }, budgetSeconds) {
    if (performance.now() - lastShown < (live ? 100 : PROGRESS_MS)) return;
    const [worst = null] = arms.effects(pairs).sort((a, b) => (b?.estimate ?? 0) - (a?.estimate ?? 0));
    const left = Math.max(0, Math.ceil(budgetSeconds - seconds));
    show(`${clip(arms.label, 28)}: pair ${pairs[0]?.length}, ${effectOf(worst)}, up to ${left} s left`);
  },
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
    budgetSeconds: budgetOption(budget),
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
