import { areComplete } from '../check/checker.ts';
import { StoredFinding } from '../models/stored-finding.ts';
import { isDecided, type ResultSummary } from '../models/summary.ts';
import { hasConfirmedPatch, type ProgramAnswer } from '../search/answer.ts';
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

/** Which earlier runs can speak for a run here and now. */
export interface Present {
  cpuFamily: string;
  /** Epoch milliseconds. */
  oldest: number;
  /** From `nearCoreTest`. */
  isOnNearCores: (observation: Observation) => boolean;
}

/**
 * The runs of one question that settle it, or none. This is the one rule of reuse: the last `needed` runs that are
 * final must agree. Runs that decided nothing do not break such a streak, and three of those in a row agree too,
 * since a fourth would spend the same budget to say the same.
 */
function settling<T extends { verdict: string }>(
  runs: readonly (readonly [Observation, T])[],
  { cpuFamily, oldest, isOnNearCores }: Present,
  isFinal: (outcome: T) => boolean,
  needed: number,
): T[] {
  const outcomes = runs.flatMap(([each, outcome]) =>
    each.cpuFamily === cpuFamily &&
    each.at >= oldest &&
    !isOnNearCores(each) &&
    outcome.verdict !== 'confounded'
      ? [outcome]
      : [],
  );
  const streak = (some: T[], length: number): T[] | undefined => {
    const last = some.slice(-length);
    return last.length === length && last.every(({ verdict }) => verdict === last[0]?.verdict)
      ? last
      : undefined;
  };
  return streak(outcomes.filter(isFinal), needed) ?? streak(outcomes, AGREEING_RUNS) ?? [];
}

/** A model's verdict to reuse, once the last three runs agree. */
export function settledResult(
  store: Store,
  experimentId: string,
  percentile: Percentile,
  { cpuFamily, toolchain }: Bench,
  oldest: number,
): ResultSummary | undefined {
  const runs = store.flatMap((observation) => {
    const { run } = observation;
    return run?.experimentId === experimentId &&
      !run.edited &&
      run.toolchain === toolchain &&
      run.outcome.percentile === percentile
      ? [[observation, run.outcome] as const]
      : [];
  });
  const streak = settling(
    runs,
    { cpuFamily, oldest, isOnNearCores: nearCoreTest(store) },
    isDecided,
    AGREEING_RUNS,
  );
  const latest = streak.at(-1);
  // Independent e-values multiply.
  return latest && { ...latest, evidence: streak.reduce((product, { evidence }) => product * evidence, 1) };
}

function wasCutShort(answer: ProgramAnswer): boolean {
  return hasConfirmedPatch(answer) || answer.promising
    ? !areComplete(answer.checks)
    : answer.verdict === 'inconclusive' && !answer.restsOn;
}

/**
 * A program's answer to reuse. Its runs are costly, so one verdict is enough. A dropped fix is no verdict, as its test
 * may be flaky, and nor is a fix that there was no time to try or to check. A failure voids the verdicts before it.
 */
export function settledAnswer(
  earlier: readonly Observation[],
  question: string,
  present: Present,
): ProgramAnswer | undefined {
  const runs = earlier.flatMap((observation) => {
    const answer = observation.program?.question === question && observation.program.answer;
    return answer && !wasCutShort(answer) ? [[observation, answer] as const] : [];
  });
  const hasFailure = ({ unfit, harmful }: ProgramAnswer): boolean => unfit.length > Number(harmful);
  const answers = runs.map(([, answer]) => answer);
  const standing = new Set(answers.slice(Math.max(0, answers.findLastIndex(hasFailure))));
  const isFinal = (answer: ProgramAnswer): boolean =>
    standing.has(answer) &&
    (hasConfirmedPatch(answer) ||
      (!hasFailure(answer) && (answer.verdict !== 'inconclusive' || answer.restsOn === 'estimate')));
  const latest = settling(runs, present, isFinal, 1).at(-1);
  return latest && { ...latest, reused: true };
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
