import { groupBy } from '../../base/collections.ts';
import { digest } from '../../base/hash.ts';
import { settledProgramAnswer } from '../../calibration/program-verdicts.ts';
import { findingsOf } from '../../fixes/fix.ts';
import { storedFindingOf } from '../../kinds/model/stored-finding.ts';
import type { ProgramAnswer } from '../../kinds/program/answer.ts';
import type { Workload } from '../../kinds/program/workload.ts';
import type { Finding } from '../../scan/finding.ts';
import type { Observation } from '../../store/observation.ts';
import { observationOfProgram } from '../../store/observation.ts';
import type { Store } from '../../store/store.ts';
import type { Repairs } from './conclusions.ts';
import { patchOf } from './conclusions.ts';

/** The questions that one workload asks of a set of findings, and the answers that the store already has. */
export class Questions {
  constructor(
    /** From `digestOfProgram`. */
    private readonly program: string,
    private readonly repairs: Repairs,
  ) {}

  /** Findings that share a fix are settled together or not at all, since one trial answers them all. */
  settled(store: Store, workload: Workload, cpuFamily: string, oldest: number, runner = ''): ProgramAnswer[] {
    const { repairs } = this;
    const earlier = groupBy(
      store.filter(({ program }) => program),
      ({ program }) => program?.answer.hypothesisId,
    );
    const answers = repairs.hypotheses.flatMap(({ finding }) => {
      const answer = settledProgramAnswer(
        earlier.get(finding.hypothesisId) ?? [],
        questionOf(this.program, finding, repairs),
        cpuFamily,
        oldest,
      );
      const isWhole = answer?.fixIds.every((id) => repairs.fixes.some((fix) => fix.id === id));
      return answer && isWhole
        ? [
            {
              ...answer,
              workload: workload.name,
              runner,
              patch: answer.fixIds.length > 0 ? patchOf(answer.fixIds, repairs).patch : null,
            },
          ]
        : [];
    });
    const isAnswered = ({ hypothesisId }: Finding): boolean =>
      answers.some((answer) => answer.hypothesisId === hypothesisId);
    const open = repairs.fixes
      .filter((fix) => !findingsOf(fix).every(isAnswered))
      .flatMap((fix) => findingsOf(fix).map(({ hypothesisId }) => hypothesisId));
    return answers.filter(({ hypothesisId }) => !open.includes(hypothesisId));
  }

  observationsOf(answers: readonly ProgramAnswer[], startedAt: string): Observation[] {
    return answers.flatMap((answer) => {
      const hypothesis = this.repairs.hypotheses.find(
        ({ finding }) => finding.hypothesisId === answer.hypothesisId,
      );
      return hypothesis
        ? [
            observationOfProgram(
              answer,
              questionOf(this.program, hypothesis.finding, this.repairs),
              storedFindingOf(hypothesis),
              startedAt,
            ),
          ]
        : [];
    });
  }
}

/** What one finding's verdict answers: this program, with this fix. */
function questionOf(program: string, finding: Finding, { fixes }: Repairs): string {
  return digest(JSON.stringify([program, fixes.find((fix) => findingsOf(fix).includes(finding))?.edits]));
}
