import { blockingFindings } from '../assessment/gate.ts';
import { type JudgedFinding, judgeFindings } from '../assessment/report.ts';
import { sureSignOf } from '../measure/comparison.ts';
import { hasConfirmedPatch } from '../search/answer.ts';
import { MDE } from '../stats/method.ts';
import { failsOn, type PullState } from './state.ts';
import { regressionsOf } from './workloads/regressions.ts';
import { type Tracing, workloadAssignments, workloadId } from './workloads/state.ts';

// What a pull request's state means for its check. For one head, only a measurement or a person clears a failure.

/**
 * A traced finding is the pull request's doing if the merge base lacks it. Counts vary widely with where the cores are,
 * so one that only has a higher count must have slowed its workload too.
 */
function isOwn({ workloads }: PullState, { item }: JudgedFinding): boolean {
  const isSlower = (name: string): boolean =>
    Boolean(
      workloads?.comparisons.some(
        ({ workload, effect }) => workload === name && sureSignOf(effect) === 'slower',
      ),
    );
  const blames = ({ ages, workload }: Tracing): boolean =>
    ages[item.hypothesisId] === 'new' || (ages[item.hypothesisId] === 'worse' && isSlower(workload));
  return item.origin !== 'trace' || Boolean(workloads?.traces.some(blames));
}

export function blockingOf(state: PullState): JudgedFinding[] {
  if (!failsOn(state, 'confirmed')) return [];
  const ids = new Set([
    ...(state.held ?? []),
    ...blockingFindings(state).map(({ item }) => item.hypothesisId),
  ]);
  return judgeFindings(state).filter(
    (row) =>
      ids.has(row.item.hypothesisId) &&
      row.status === 'confirmed' &&
      !row.item.dismissal &&
      isOwn(state, row),
  );
}

/** Call it before a change that adds experiments or runners, since those raise the evidence that a finding needs. */
export function withBlockingHeld(state: PullState): PullState {
  const held = blockingOf(state).map(({ item }) => item.hypothesisId);
  return held.length > 0 ? { ...state, held } : state;
}

export function isSlowerBlocked(state: PullState): boolean {
  return failsOn(state, 'slower') && regressionsOf(state).some(({ acceptance }) => !acceptance);
}

/** A failure from before this state stands until all that could have caused it has been measured again. */
export function isStillFailed(state: PullState): boolean {
  if (!state.inherited || state.failOn === 'never') return false;
  const accepted = (state.workloads?.accepted ?? []).filter(({ head }) => head === state.head);
  const lacksComparison = workloadAssignments(state, { undecidedOnly: true }).some(
    ({ experimentId }) => !accepted.some(({ workload }) => workloadId(workload) === experimentId),
  );
  if (lacksComparison) return true;
  if (!failsOn(state, 'confirmed')) return false;
  const { find, traces = [], names = [], comparisons = [] } = state.workloads ?? {};
  const lacksTrace = (name: string): boolean =>
    comparisons.some(({ workload, pairs }) => workload === name && pairs > 0) &&
    ![...traces, ...accepted].some(({ workload }) => workload === name);
  const isOpen = ({ item, status, program: [first] }: JudgedFinding): boolean => {
    if (item.dismissal || status === 'suppressed') return false;
    if (!state.program) return status === 'pending' || status === 'undecided';
    return !first || (['inconclusive', 'confounded'].includes(first.verdict) && first.restsOn !== 'estimate');
  };
  return (
    (state.items.length === 0 && (state.unsound.length > 0 || !state.program)) ||
    (Boolean(find) && names.some(lacksTrace)) ||
    judgeFindings(state).some(isOpen)
  );
}

export function isBlocked(state: PullState): boolean {
  return blockingOf(state).length > 0 || isSlowerBlocked(state) || isStillFailed(state);
}

/** Slight traffic comes and goes between two traces, so a traced finding is news only if it may well matter. */
function isNews(state: PullState, row: JudgedFinding): boolean {
  const { item, status, program, estimate } = row;
  if (item.origin !== 'trace') return true;
  return (
    isOwn(state, row) &&
    (program.some((answer) => hasConfirmedPatch(answer) || answer.promising) ||
      (status === 'undecided' && program[0]?.restsOn !== 'estimate' && (estimate ?? 0) >= MDE))
  );
}

export function hasSomethingToSay(state: PullState): boolean {
  const { fixed, unsound, unsupported, workloads, installing } = state;
  if (installing || fixed.length + unsound.length + unsupported.length > 0) return true;
  if (isStillFailed(state) || judgeFindings(state).some((row) => isNews(state, row))) return true;
  if (!workloads) return false;
  return (
    workloads.refusal === 'workflow' ||
    workloads.comparisons.some(
      ({ verdict, brokenIn }) => verdict === 'slower' || verdict === 'faster' || brokenIn,
    ) ||
    workloads.failures.length > 0 ||
    workloads.earlier.some(({ fate }) => fate !== 'open')
  );
}

/** Whether everything has been measured, and there is nothing to see. */
export function isClean(state: PullState): boolean {
  const isSettled = (row: JudgedFinding): boolean =>
    ['refuted', 'unreached', 'suppressed'].includes(row.status) ||
    row.program[0]?.restsOn === 'estimate' ||
    !isNews(state, row);
  return (
    judgeFindings(state).every(isSettled) &&
    workloadAssignments(state, { undecidedOnly: true }).length + regressionsOf(state).length === 0 &&
    state.unsound.length + state.unsupported.length === 0
  );
}
