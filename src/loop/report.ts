import { groupBy } from '../base/collections.ts';
import type { RuleStats } from '../calibration/rates.ts';
import type { Experiment } from '../kinds/model/experiment.ts';
import type { ResultSummary } from '../kinds/model/summary.ts';
import type { Answer } from './answer.ts';
import type { AssessedFinding } from './finding.ts';
import { byUrgency } from './queue.ts';

/** What every form of report is made from. */
export interface Report {
  items: readonly AssessedFinding[];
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

export interface JudgedFinding {
  item: AssessedFinding;
  experiment: Experiment | undefined;
  /** The one that sets the status comes first. */
  answers: Answer[];
  status: Status;
}

const PRECEDENCE: ResultSummary['verdict'][] = [
  'confirmed',
  'inconclusive',
  'confounded',
  'error',
  'unmeasurable',
  'refuted',
];

/** The findings, the most pressing first. One confirmed on any CPU is confirmed; refuted needs them all. */
export function judgeFindings(report: Report): JudgedFinding[] {
  const answers = groupBy(report.answers, ({ experimentId }) => experimentId);
  const experiments = new Map(report.experiments.map((experiment) => [experiment.id, experiment]));
  const rows = report.items.map((item): JudgedFinding => {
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
  const cost = ({ answers: [first], status }: JudgedFinding): number =>
    status === 'confirmed' ? (first?.costNs ?? 0) : 0;
  // What a finding costs the program goes with both its cost per operation and how often it runs.
  const weight = (row: JudgedFinding): number => (row.item.heat ?? 0) * Math.max(cost(row), 0.01);
  const standing = ({ status }: JudgedFinding): number => STATUSES.indexOf(status);
  return rows.sort(
    (a, b) =>
      standing(a) - standing(b) || weight(b) - weight(a) || cost(b) - cost(a) || byUrgency(a.item, b.item),
  );
}

function statusOf(item: AssessedFinding, answer: Answer | undefined, complete: boolean): Status {
  // A confirmation outranks an earlier suppression, but not a person's dismissal.
  if (item.suppression && (item.dismissal || answer?.verdict !== 'confirmed')) return 'suppressed';
  if (!answer || (answer.verdict === 'refuted' && !complete)) return 'pending';
  return answer.verdict === 'confirmed' || answer.verdict === 'refuted' ? answer.verdict : 'undecided';
}
