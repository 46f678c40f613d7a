import type { AssessedFinding } from '../../assessment/finding.ts';
import { groupsBy, uniqueBy } from '../../base/collections.ts';
import { hasConfirmedPatch, type ProgramAnswer } from '../../search/answer.ts';
import type { PullState } from '../state.ts';
import {
  type Failure,
  isSettled,
  type Origin,
  type Reason,
  type RunnerComparison,
  type Suggestion,
  type Tracing,
  type WorkloadState,
} from './state.ts';

// How a delivery changes a pull request: it replaces only what it measured, and what it left open undoes no verdict.

export interface Verdicts extends Origin {
  comparisons?: RunnerComparison[];
  failure?: Failure;
  reason?: Reason;
  search?: {
    answers: ProgramAnswer[];
    /** The findings that the trace saw. */
    items: AssessedFinding[];
    suggestions: Suggestion[];
    tracing?: Tracing;
    /** The trace could see contention, so what it lacks is gone. */
    sawAll: boolean;
  };
}

type IsOwn = (each: Origin) => boolean;

export function withVerdicts(state: PullState, verdicts: Verdicts): PullState {
  const { comparisons, failure, reason, search } = verdicts;
  if (!state.workloads) return state;
  // What runners that are no longer listed have said stands until today's have measured.
  const isOwn: IsOwn = ({ workload, runner }) =>
    workload === verdicts.workload && (runner === verdicts.runner || !state.runners.includes(runner));
  let { workloads } = state;
  if (comparisons) workloads = withComparisons(workloads, comparisons, isOwn);
  if (failure) workloads = withFailure(workloads, failure, isOwn);
  if (reason) workloads = withReason(workloads, reason, isOwn);
  return search ? withSearch(state, workloads, search, isOwn) : { ...state, workloads };
}

function withComparisons(workloads: WorkloadState, fresh: RunnerComparison[], isOwn: IsOwn): WorkloadState {
  const standing = workloads.comparisons.filter(
    (old) => isOwn(old) && (old.verdict === 'slower' || isSettled(old)),
  );
  const isIdentical = fresh.every(({ verdict, pairs }) => verdict === 'same' && pairs === 0);
  return {
    ...workloads,
    comparisons: [
      ...workloads.comparisons.filter((old) => !isOwn(old)),
      ...fresh.flatMap((each) => {
        const old = standing.find(({ metric }) => metric === each.metric);
        return old && !isSettled(each) && (old.verdict === 'slower' || !each.brokenIn) ? old : each;
      }),
    ],
    failures: workloads.failures.filter((old) => !isOwn(old) || old.step === 'search'),
    earlier: isIdentical ? withoutTraced(workloads, [], fresh[0]?.workload) : workloads.earlier,
  };
}

/** The profile and the proof arrive apart. A later search that proves nothing takes nothing back. */
function withReason(workloads: WorkloadState, fresh: Reason, isOwn: IsOwn): WorkloadState {
  const old = workloads.reasons.find(isOwn);
  if (fresh.causes?.length === 0 && old?.causes?.length) return workloads;
  return {
    ...workloads,
    reasons: [...workloads.reasons.filter((each) => !isOwn(each)), { ...old, ...fresh }],
  };
}

function withFailure(workloads: WorkloadState, failure: Failure, isOwn: IsOwn): WorkloadState {
  const replaced = workloads.failures.filter((old) => isOwn(old) && old.step === failure.step);
  // That the merge base has failed too, this time, does not make the head work.
  const isRegression = [failure, ...replaced].some((each) => each.isRegression);
  return {
    ...workloads,
    failures: [...workloads.failures.filter((old) => !replaced.includes(old)), { ...failure, isRegression }],
  };
}

function isUndecided(answer: ProgramAnswer): boolean {
  const { verdict, unfit } = answer;
  return (verdict === 'inconclusive' || verdict === 'confounded') && unfit.length === 0;
}

function withSearch(
  state: PullState,
  workloads: WorkloadState,
  search: NonNullable<Verdicts['search']>,
  isOwn: IsOwn,
): PullState {
  const { tracing, sawAll } = search;
  const before = state.program ?? [];
  const isAbout = (old: ProgramAnswer, { hypothesisId }: Pick<ProgramAnswer, 'hypothesisId'>): boolean =>
    isOwn(old) && old.hypothesisId === hypothesisId;
  const outranks = (old: ProgramAnswer, answer: ProgramAnswer): boolean =>
    isUndecided(answer) &&
    (old.verdict === 'confirmed' ||
      (!hasConfirmedPatch(answer) && (hasConfirmedPatch(old) || !isUndecided(old))));
  const fresh = search.answers.filter(
    (answer) => !before.some((old) => isAbout(old, answer) && outranks(old, answer)),
  );
  // A trace that could see, and did not, is a measurement too.
  const vanished = state.items.filter(
    ({ origin, hypothesisId }) =>
      sawAll && origin === 'trace' && !search.items.some((each) => each.hypothesisId === hypothesisId),
  );
  const program = [
    ...before.filter((old) => ![...fresh, ...vanished].some((each) => isAbout(old, each))),
    ...fresh,
  ];
  const items = itemsWith(state.items, search.items).filter(
    ({ origin, hypothesisId }) =>
      origin !== 'trace' || program.some((answer) => answer.hypothesisId === hypothesisId),
  );
  const earlierAges = workloads.traces.filter(isOwn).map(({ ages }) => ages);
  return {
    ...state,
    items,
    program,
    workloads: {
      ...workloads,
      failures: workloads.failures.filter((old) => !isOwn(old) || old.step !== 'search'),
      suggestions: uniqueBy([...search.suggestions, ...workloads.suggestions], ({ fixIds }) => fixIds.join()),
      traces: tracing
        ? [
            ...workloads.traces.filter((old) => !isOwn(old)),
            { ...tracing, ages: agesOf([...earlierAges, tracing.ages]) },
          ]
        : workloads.traces,
      earlier: sawAll ? withoutTraced(workloads, items, tracing?.workload) : workloads.earlier,
    },
  };
}

/** The latest stands, but a merge base that could not be traced this time takes nothing back. */
function agesOf(all: readonly Tracing['ages'][]): Tracing['ages'] {
  const entries = all.flatMap((ages) => Object.entries(ages));
  return Object.fromEntries([...entries, ...entries.filter(([, age]) => age !== 'unknown')]);
}

/** A finding that is known already keeps its model and its standing, and gains what the trace saw. */
function itemsWith(
  known: readonly AssessedFinding[],
  sighted: readonly AssessedFinding[],
): AssessedFinding[] {
  return groupsBy([...known, ...sighted], ({ hypothesisId }) => hypothesisId).map(([first, seen]) =>
    seen ? { ...first, origin: seen.origin, sighting: seen.sighting } : first,
  );
}

/** Marks as gone the traced findings of earlier heads that this one does not have. */
function withoutTraced(
  { earlier }: WorkloadState,
  items: readonly AssessedFinding[],
  workload: string | undefined,
): WorkloadState['earlier'] {
  return earlier.map((gain) =>
    gain.traced &&
    gain.fate === 'open' &&
    gain.workload === workload &&
    !items.some(({ hypothesisId }) => gain.hypothesisIds.includes(hypothesisId))
      ? { ...gain, fate: 'gone' }
      : gain,
  );
}
