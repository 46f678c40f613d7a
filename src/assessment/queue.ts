import * as z from 'zod';
import { compareText, unique } from '../base/collections.ts';
import { severityRank } from '../finding/finding.ts';
import { ExperimentId } from '../models/experiment.ts';
import { isDecided } from '../models/summary.ts';
import type { Assessment } from './assess.ts';
import type { AssessedFinding } from './finding.ts';

/** One experiment on one kind of runner. */
export const Assignment = z.object({ runner: z.string(), experimentId: ExperimentId });
export type Assignment = z.infer<typeof Assignment>;

export function isSameAssignment(a: Assignment, b: Assignment): boolean {
  return a.runner === b.runner && a.experimentId === b.experimentId;
}

export function isAmong(assignments: readonly Assignment[], assignment: Assignment): boolean {
  return assignments.some((each) => isSameAssignment(each, assignment));
}

/** The order of the runner's queue: hot code first, then by severity and by the confidence that the priors leave. */
export function byUrgency(a: AssessedFinding, b: AssessedFinding): number {
  return (
    (b.heat ?? 0) - (a.heat ?? 0) ||
    severityRank(b) - severityRank(a) ||
    b.confidence - a.confidence ||
    compareText(a.file, b.file) ||
    a.line - b.line
  );
}

/** The ids of the experiments that these findings need, the most urgent first. */
export function queueOf(items: readonly AssessedFinding[]): string[] {
  return unique(items.toSorted(byUrgency).flatMap(({ experimentId }) => experimentId || []));
}

/** The experiments of these findings on each runner, the most urgent first. */
export function assignmentsFor(items: readonly AssessedFinding[], runners: readonly string[]): Assignment[] {
  return queueOf(items).flatMap((experimentId) => runners.map((runner) => ({ runner, experimentId })));
}

/** A suppression by our own runs needs a settled verdict behind it, which a new compiler takes away. Other kinds need none. */
function needsAnswer({ suppression }: AssessedFinding): boolean {
  return !suppression || suppression.measurements.some(({ origin }) => origin === 'experiment');
}

/**
 * What findings in view still lack an answer from, the most urgent first. A person who asks for a run has likely
 * changed the budget or the host, so `onDemand` also takes whatever earlier runs left undecided.
 */
export function needsMeasuring(
  { items, runners, answers }: Assessment,
  { onDemand = false } = {},
): Assignment[] {
  const standing = onDemand ? answers.filter(isDecided) : answers;
  return assignmentsFor(items.filter(needsAnswer), runners).filter(
    (assignment) => !isAmong(standing, assignment),
  );
}
