import { tripsGate } from '../stats/judge.ts';
import { type JudgedFinding, judgeFindings, type Report } from './report.ts';

/** Each experiment on each runner is a chance of a false confirmation. */
export function gateSizeOf({ experiments, runners }: Report): number {
  return Math.max(1, experiments.length * (runners?.length ?? 1));
}

/** Whether a confirmation holds after correcting for `gateSize` chances of a false one. Format 2 corrected a program's beforehand. */
export function blocks(
  { verdict, evidence = Infinity }: { verdict: string; evidence?: number },
  gateSize: number,
): boolean {
  return verdict === 'confirmed' && tripsGate(evidence, gateSize);
}

/**
 * The confirmed findings that hold among all that were tried, and that nobody has dismissed. Once there is a
 * workload, only what was measured in the program counts: a model is then an estimate, and an estimate never blocks.
 */
export function blockingFindings(report: Report): JudgedFinding[] {
  const searches =
    report.program && new Set(report.program.map(({ workload, runner }) => `${workload}\0${runner}`));
  const gateSize = searches?.size ?? gateSizeOf(report);
  return judgeFindings(report).filter(
    ({ status, item, answers, program }) =>
      status === 'confirmed' &&
      !item.dismissal &&
      (searches ? program : answers).some((answer) => blocks(answer, gateSize)),
  );
}
