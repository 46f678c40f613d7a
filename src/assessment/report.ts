import { groupBy } from '../base/collections.ts';
import type { RuleStats } from '../calibration/rates.ts';
import type { Experiment } from '../models/experiment.ts';
import type { ResultSummary } from '../models/summary.ts';
import type { ProgramAnswer } from '../search/answer.ts';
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
  /** What the traces could not see, each with its cause. */
  untraced?: readonly string[];
  /** What is left out or in doubt, a sentence for each cause. */
  unsupported: readonly string[];
  rules: Record<string, RuleStats>;
  /** What workloads say about the findings. Absent if none is tried, so that models alone decide. */
  program?: readonly ProgramAnswer[];
}

const STATUSES = ['confirmed', 'undecided', 'pending', 'refuted', 'unreached', 'suppressed'] as const;
export type Status = (typeof STATUSES)[number];

export interface JudgedFinding {
  item: AssessedFinding;
  experiment: Experiment | undefined;
  /** The one that sets the status comes first. */
  answers: Answer[];
  /** One for each workload and runner, the weightiest first. */
  program: ProgramAnswer[];
  status: Status;
  /** The kind of experiment that set the status. */
  basis: 'program' | 'model';
  /** The counted rate times a likely cost, as a share of the run. It is no measurement. */
  estimate: number | null;
}

const PRECEDENCE: ResultSummary['verdict'][] = [
  'confirmed',
  'inconclusive',
  'confounded',
  'error',
  'unmeasurable',
  'refuted',
];

const PROGRAM_PRECEDENCE: ProgramAnswer['verdict'][] = [
  'confirmed',
  'inconclusive',
  'confounded',
  'unmeasurable',
  'refuted',
  'unreached',
];

/**
 * The findings, the most pressing first. This is the one rule for which of a finding's experiments decides: a program's
 * outranks a model's wherever it could be tried. Within a kind, any confirmation confirms, and refuted needs them all.
 */
export function judgeFindings(report: Report): JudgedFinding[] {
  const answers = groupBy(report.answers, ({ experimentId }) => experimentId);
  const experiments = new Map(report.experiments.map((experiment) => [experiment.id, experiment]));
  const inProgram = groupBy(report.program ?? [], ({ hypothesisId }) => hypothesisId);
  const rows = report.items.map((item): JudgedFinding => {
    const own = (answers.get(item.experimentId) ?? []).toSorted(
      (a, b) =>
        PRECEDENCE.indexOf(a.verdict) - PRECEDENCE.indexOf(b.verdict) || (b.costNs ?? 0) - (a.costNs ?? 0),
    );
    const program = (inProgram.get(item.hypothesisId) ?? []).toSorted(
      (a, b) =>
        PROGRAM_PRECEDENCE.indexOf(a.verdict) - PROGRAM_PRECEDENCE.indexOf(b.verdict) ||
        (b.effect?.estimate ?? 0) - (a.effect?.estimate ?? 0),
    );
    const byProgram = statusInProgram(item, program[0]);
    return {
      item,
      experiment: experiments.get(item.experimentId),
      answers: own,
      program,
      status: byProgram ?? statusOf(item, own[0], own.length >= (report.runners?.length ?? 1)),
      basis: byProgram ? 'program' : 'model',
      estimate:
        byProgram === 'undecided'
          ? tracedShare(item, program)
          : byProgram
            ? null
            : estimatedShare(program, own[0]),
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

function statusInProgram(
  { dismissal, suppression, experimentId }: AssessedFinding,
  answer: ProgramAnswer | undefined,
): Status | undefined {
  if (!answer || (answer.verdict === 'unmeasurable' && experimentId)) return undefined;
  if (dismissal && suppression) return 'suppressed';
  const { verdict } = answer;
  return verdict === 'confirmed' || verdict === 'refuted' || verdict === 'unreached' ? verdict : 'undecided';
}

/** What the trace's counts suggest, for a finding that no measurement has decided. */
function tracedShare({ sighting }: AssessedFinding, program: readonly ProgramAnswer[]): number | null {
  const shares = program.flatMap(({ reach, restsOn }) =>
    sighting || restsOn === 'estimate' ? (reach.share ?? []) : [],
  );
  return shares.length > 0 ? Math.min(1, Math.max(...shares)) : null;
}

function estimatedShare(program: readonly ProgramAnswer[], model: Answer | undefined): number | null {
  const costNs = model?.costNs ?? null;
  const shares = program.map(({ reach: { count, threads }, runSeconds }) =>
    count === null || costNs === null || runSeconds === 0
      ? Number.NaN
      : ((count / Math.max(1, threads ?? 1)) * Math.max(0, costNs)) / 1e9 / runSeconds,
  );
  const share = Math.min(1, Math.max(...shares));
  return share >= 0 ? Number(share.toPrecision(3)) : null;
}
