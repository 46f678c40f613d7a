import { StoredFinding } from '../kinds/model/stored-finding.ts';
import { isDecided, type ResultSummary } from '../kinds/model/summary.ts';
import type { Percentile } from '../stats/method.ts';
import type { Observation } from '../store/observation.ts';
import type { Store } from '../store/store.ts';
import { nearCoreTest } from './separation.ts';

export const AGREEING_RUNS = 3;

/** What a verdict depends on besides its experiment, whose id covers the templates. */
export interface Bench {
  cpuFamily: string;
  toolchain: string;
}

/** What the runners with these labels turned out to be when they last measured. */
export function benchOf(store: Store, runner: string): Bench | undefined {
  const last = store.findLast(({ run }) => run?.runner === runner);
  return last?.run ? { cpuFamily: last.cpuFamily, toolchain: last.run.toolchain } : undefined;
}

/**
 * The verdict to reuse, once the last three runs agree. Runs that decided nothing do not break a streak
 * of decisions, and three of those in a row agree too: a fourth would spend the same budget to say the same.
 */
export function settledResult(
  store: Store,
  experimentId: string,
  percentile: Percentile,
  bench: Bench,
  oldest: number,
): ResultSummary | undefined {
  const isOnNearCores = nearCoreTest(store);
  const outcomes = store.flatMap((observation) => {
    const { run, cpuFamily, at } = observation;
    if (run?.experimentId !== experimentId || run.edited || at < oldest || isOnNearCores(observation))
      return [];
    const comparable =
      cpuFamily === bench.cpuFamily &&
      run.toolchain === bench.toolchain &&
      run.outcome.percentile === percentile;
    return comparable && run.outcome.verdict !== 'confounded' ? [run.outcome] : [];
  });
  for (const runs of [outcomes.filter(isDecided), outcomes]) {
    const streak = runs.slice(-AGREEING_RUNS);
    const latest = streak[AGREEING_RUNS - 1];
    if (latest && streak.every(({ verdict }) => verdict === latest.verdict)) {
      // Independent e-values multiply.
      return { ...latest, evidence: streak.reduce((product, { evidence }) => product * evidence, 1) };
    }
  }
  return undefined;
}

/**
 * Labels the findings that a reused confirmation answers, under the id of its last run, so that it still counts once.
 * Without that, an export could tell the scanner to hide them.
 */
export function labelsByReuse(
  store: Store,
  answers: readonly (ResultSummary & { experimentId: string; cpuFamily: string; reused: boolean })[],
  findings: readonly (StoredFinding & { experimentId: string })[],
): Observation[] {
  return answers.flatMap(({ reused, verdict, experimentId, cpuFamily }) => {
    if (!reused || verdict !== 'confirmed') return [];
    const last = store.findLast(
      (entry) =>
        entry.label === 'positive' &&
        entry.cpuFamily === cpuFamily &&
        entry.run?.experimentId === experimentId &&
        !entry.run.edited,
    );
    return last
      ? [
          {
            ...last,
            sites: findings
              .filter((finding) => finding.experimentId === experimentId)
              .map((finding) => StoredFinding.parse(finding)),
          },
        ]
      : [];
  });
}
