import { tripsGate } from '../stats/judge.ts';
import type { Answer } from './answer.ts';
import type { JudgedFinding, Report } from './report.ts';
import { judgeFindings } from './report.ts';

/** Each experiment on each runner is a chance of a false confirmation. */
export function gateSizeOf({ experiments, runners }: Report): number {
  return Math.max(1, experiments.length * (runners?.length ?? 1));
}

/** Whether a confirmation holds after correcting for `gateSize` chances of a false one. */
export function blocks(
  { verdict, evidence }: Pick<Answer, 'verdict' | 'evidence'>,
  gateSize: number,
): boolean {
  return verdict === 'confirmed' && tripsGate(evidence, gateSize);
}

/**
 * The confirmed findings that hold among all of the report's experiments, and that nobody has dismissed. Once there is
 * a workload, only what was measured in the program counts: a model is then an estimate, and an estimate never blocks.
 */
export function blockingFindings(report: Report): JudgedFinding[] {
  const gateSize = gateSizeOf(report);
  return judgeFindings(report).filter(({ status, item, answers, basis }) => {
    const holds = report.program ? basis === 'program' : answers.some((answer) => blocks(answer, gateSize));
    return status === 'confirmed' && !item.dismissal && holds;
  });
}
