import { isDeepStrictEqual } from 'node:util';
import type { AssessedFinding } from '../assessment/finding.ts';
import { blockingOf, isStillFailed, withBlockingHeld } from './gate.ts';
import { isSameRevision } from './revision.ts';
import { isOpen, type PullState, type RequestProgress, withAnswers } from './state.ts';
import { isWorkload, type WorkloadState } from './workloads/state.ts';

// A head may be scanned again, and give other findings or none. A scan is no measurement, so it takes no verdict away.

export interface Rescan {
  state: PullState;
  /** Whether the workloads have a new question to answer. */
  asksAnew: boolean;
}

/** The new scan's state, with all that has been measured of the same head. */
export function afterRescan(previous: PullState, scanned: PullState): Rescan {
  // A person who changes the base has changed which findings are the pull request's. The scan says which at once.
  const isRebased = !isSameRevision(previous, scanned);
  const isTraced = ({ origin }: AssessedFinding): boolean => origin === 'trace' && Boolean(scanned.workloads);
  const blocking = isStillFailed(previous) ? previous.items : blockingOf(previous).map(({ item }) => item);
  const kept = isRebased ? blocking.filter(isTraced) : [...blocking, ...previous.items.filter(isTraced)];
  const items = scanned.items.map((item) => {
    const { origin, sighting } = previous.items.find((old) => old.hypothesisId === item.hypothesisId) ?? {};
    return sighting ? { ...item, origin: origin && ('both' as const), sighting } : item;
  });
  for (const item of kept)
    if (!items.some((each) => each.hypothesisId === item.hypothesisId)) items.push(item);
  const experiments = [
    ...scanned.experiments,
    ...previous.experiments.filter(
      ({ id }) =>
        !scanned.experiments.some((each) => each.id === id) && kept.some((item) => item.experimentId === id),
    ),
  ];
  const answers = previous.answers.filter(
    ({ experimentId, reused }) =>
      experiments.some(({ id }) => id === experimentId) &&
      (!reused || kept.some((item) => item.experimentId === experimentId)),
  );
  const { tickets, inherited, held } = withBlockingHeld(previous);
  const state = withAnswers({ ...scanned, items, experiments, tickets, inherited, held }, answers);
  if (!scanned.workloads || !previous.workloads) return { state, asksAnew: tickets.some(asksWorkloads) };
  return withMeasuredWorkloads(state, previous, previous.workloads, scanned.workloads, isRebased);
}

export function asksWorkloads({ jobs }: RequestProgress): boolean {
  return jobs.some(isWorkload);
}

function withMeasuredWorkloads(
  state: PullState,
  previous: PullState,
  before: WorkloadState,
  now: WorkloadState,
  isRebased: boolean,
): Rescan {
  const isListed = ({ workload }: { workload: string }): boolean => now.names.includes(workload);
  const isShown = ({ hypothesisId }: { hypothesisId: string }): boolean =>
    state.items.some((item) => item.hypothesisId === hypothesisId);
  const asksAnew =
    isRebased ||
    Boolean(now.find && !before.find) ||
    !now.names.every((name) => before.names.includes(name)) ||
    !now.findings.every((finding) => before.findings.some((old) => isDeepStrictEqual(old, finding)));
  const held = before.findings.filter(
    (old) => isShown(old) && !now.findings.some(({ hypothesisId }) => hypothesisId === old.hypothesisId),
  );
  // Against another base a verdict says nothing, but a failure waits for the new one.
  const comparisons = before.comparisons
    .filter(
      (each) => isListed(each) && (!isRebased || each.verdict === 'slower' || each.brokenIn === 'treatment'),
    )
    .map((each) => (isRebased ? { ...each, isStale: true } : each));
  const workloads = {
    ...before,
    ...{ names: now.names, refusal: now.refusal, comparisons },
    ...(asksAnew && { base: now.base, find: now.find, findings: [...now.findings, ...held] }),
    failures: before.failures.filter((each) => isListed(each) && (!isRebased || each.isRegression)),
    traces: before.traces.filter(isListed),
    reasons: isRebased ? [] : before.reasons.filter(isListed),
  };
  const tickets = state.tickets.flatMap((ticket): RequestProgress[] => {
    if (!asksAnew || !asksWorkloads(ticket)) return [ticket];
    // With no ticket, whatever its run still delivers is stored and not shown.
    return isRebased
      ? []
      : [{ ...ticket, outdated: true, status: isOpen(ticket) ? 'cancelled' : ticket.status }];
  });
  const program = previous.program?.filter((answer) => isListed(answer) && isShown(answer)) ?? state.program;
  const items = state.items.filter(
    ({ origin, hypothesisId }) =>
      origin !== 'trace' || program?.some((answer) => answer.hypothesisId === hypothesisId),
  );
  return { state: { ...state, items, workloads, tickets, program }, asksAnew };
}
