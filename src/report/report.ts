import * as z from 'zod';
import type { RuleStats } from '../calibration/rates.ts';
import { compareText, groupBy, unique } from '../collections.ts';
import { type Experiment, ExperimentId } from '../experiment/experiment.ts';
import { Measurement } from '../measure/measurement.ts';
import { Outcome, outcomeOf } from '../measure/outcome.ts';
import type { Result } from '../measure/result.ts';
import { severityRank } from '../scan/finding.ts';
import { tripsGate } from '../stats/judge.ts';
import type { Item } from './item.ts';

/** An experiment's outcome on one kind of runner. */
export const Answer = Outcome.extend({
  experimentId: ExperimentId,
  runner: z.string(),
  cpuFamily: z.string(),
  /** Settled by earlier runs, and not measured now. */
  reused: z.boolean(),
  counters: Measurement.shape.counters,
  notes: Measurement.shape.notes,
});
export type Answer = z.infer<typeof Answer>;

export function answerOf(result: Result, runner = ''): Answer {
  const { experimentId, host, counters, notes } = result;
  return {
    ...outcomeOf(result),
    experimentId,
    runner,
    cpuFamily: host.cpuFamily,
    reused: false,
    counters,
    notes,
  };
}

export function reusedAnswer(outcome: Outcome, experimentId: string, cpuFamily: string, runner = ''): Answer {
  return { ...outcome, experimentId, runner, cpuFamily, reused: true, counters: [], notes: [] };
}

/** What every form of report is made from. */
export interface Report {
  items: readonly Item[];
  experiments: readonly Experiment[];
  answers: readonly Answer[];
  /** The kinds of runner that each experiment is asked of; one if absent. */
  runners?: readonly string[];
  /** Why the scan may have missed findings. */
  unsound: readonly string[];
  /** What is left out or in doubt, a sentence for each cause. */
  unsupported: readonly string[];
  rules: Record<string, RuleStats>;
}

const STATUSES = ['confirmed', 'undecided', 'pending', 'refuted', 'suppressed'] as const;
export type Status = (typeof STATUSES)[number];

export interface Row {
  item: Item;
  experiment: Experiment | undefined;
  /** The one that sets the status comes first. */
  answers: Answer[];
  status: Status;
}

const PRECEDENCE: Outcome['verdict'][] = [
  'confirmed',
  'inconclusive',
  'confounded',
  'error',
  'unmeasurable',
  'refuted',
];

/** The findings, the most pressing first. One confirmed on any CPU is confirmed; refuted needs them all. */
export function rowsOf(report: Report): Row[] {
  const answers = groupBy(report.answers, ({ experimentId }) => experimentId);
  const experiments = new Map(report.experiments.map((experiment) => [experiment.id, experiment]));
  const rows = report.items.map((item): Row => {
    const own = (answers.get(item.experimentId) ?? []).toSorted(
      (a, b) =>
        PRECEDENCE.indexOf(a.verdict) - PRECEDENCE.indexOf(b.verdict) || (b.costNs ?? 0) - (a.costNs ?? 0),
    );
    return {
      item,
      experiment: experiments.get(item.experimentId),
      answers: own,
      status: statusOf(item, own[0], own.length >= (report.runners?.length ?? 1)),
    };
  });
  const cost = ({ answers: [first], status }: Row): number =>
    status === 'confirmed' ? (first?.costNs ?? 0) : 0;
  // What a finding costs the program goes with both its cost per operation and how often it runs.
  const weight = (row: Row): number => (row.item.heat ?? 0) * Math.max(cost(row), 0.01);
  const standing = ({ status }: Row): number => STATUSES.indexOf(status);
  return rows.sort(
    (a, b) =>
      standing(a) - standing(b) || weight(b) - weight(a) || cost(b) - cost(a) || byUrgency(a.item, b.item),
  );
}

function statusOf(item: Item, answer: Answer | undefined, complete: boolean): Status {
  // A confirmation outranks an earlier suppression, but not a person's dismissal.
  if (item.suppression && (item.dismissal || answer?.verdict !== 'confirmed')) return 'suppressed';
  if (!answer || (answer.verdict === 'refuted' && !complete)) return 'pending';
  return answer.verdict === 'confirmed' || answer.verdict === 'refuted' ? answer.verdict : 'undecided';
}

/** The order of the runner's queue: hot code first, then by severity and by the confidence that the priors leave. */
export function byUrgency(a: Item, b: Item): number {
  return (
    (b.heat ?? 0) - (a.heat ?? 0) ||
    severityRank(b) - severityRank(a) ||
    b.confidence - a.confidence ||
    compareText(a.file, b.file) ||
    a.line - b.line
  );
}

/** The ids of the experiments that these findings need, the most urgent first. */
export function queueOf(items: readonly Item[]): string[] {
  return unique(items.toSorted(byUrgency).map(({ experimentId }) => experimentId));
}

/** The confirmed findings that hold after correcting for `gateSize` chances of a false one, and that nobody has dismissed. */
export function blockingRows(report: Report, gateSize: number): Row[] {
  return rowsOf(report).filter(
    ({ status, item, answers }) =>
      status === 'confirmed' &&
      !item.dismissal &&
      answers.some(({ verdict, evidence }) => verdict === 'confirmed' && tripsGate(evidence, gateSize)),
  );
}
