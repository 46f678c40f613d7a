import { judgeFindings, type Report } from '../assessment/report.ts';
import { groupBy, groupsBy } from '../base/collections.ts';
import type { Result } from '../models/result.ts';
import { hasConfirmedPatch, type ProgramAnswer } from '../search/answer.ts';
import type { Transcript } from '../search/transcript.ts';

/** What `verify --json` prints. */
export function reportJson(
  report: Report,
  results: readonly Result[],
  transcripts: readonly Transcript[],
): object {
  const byWorkload = [...groupBy(report.program ?? [], ({ workload }) => workload)];
  return {
    results: report.answers.map((answer) => ({
      ...(results.find(({ experimentId }) => experimentId === answer.experimentId) ?? answer),
      hazardClass: report.experiments.find(({ id }) => id === answer.experimentId)?.hazardClass,
      reused: answer.reused,
    })),
    findings: judgeFindings(report).map(
      ({
        item: { features: _, scannerFeatures: __, sighting, ...item },
        status,
        basis,
        program,
        estimate,
      }) => ({
        ...item,
        origin: item.origin ?? 'scan',
        ...sighting,
        status,
        basis,
        program: program.map(programJson),
        estimatedShare: estimate,
      }),
    ),
    workloads: byWorkload.map(([workload, answers]) => {
      const { builds = 0, seconds = 0 } = transcripts.find((each) => each.workload === workload) ?? {};
      const confirmed = patchesJson(answers.filter(hasConfirmedPatch));
      return {
        workload,
        builds,
        seconds,
        confirmed,
        promising: patchesJson(answers.filter(({ promising }) => promising)),
        together:
          answers.find(({ together }) => together)?.together ??
          (confirmed.length === 1 ? (confirmed[0]?.effect ?? null) : null),
      };
    }),
    unsupported: report.unsupported,
    unsound: report.unsound,
    untraced: report.untraced ?? [],
  };
}

type PatchJson = Pick<ProgramAnswer, 'title' | 'effect' | 'patch' | 'review' | 'checks'> & {
  hypothesisIds: string[];
};

/** Each patch once, with the findings that it answers. */
function patchesJson(answers: readonly ProgramAnswer[]): PatchJson[] {
  return groupsBy(answers, ({ fixIds }) => fixIds.join()).map((own) => {
    const [{ title, effect, patch, review, checks }] = own;
    return {
      hypothesisIds: own.map(({ hypothesisId }) => hypothesisId),
      title,
      effect,
      patch,
      review,
      checks,
    };
  });
}

function programJson(answer: ProgramAnswer): object {
  const { workload, verdict, reason, effect, patch, review, restsOn, reach, bundle, reused, comparison } =
    answer;
  return {
    ...{ workload, verdict, reason, effect, patch, review, restsOn },
    reach: reach.count === null ? null : { count: reach.count, threads: reach.threads, unit: reach.unit },
    countNote: reach.note,
    metric: comparison?.metric ?? null,
    placement: comparison?.placement ?? null,
    footprint: comparison?.footprint ?? null,
    pairs: comparison?.pairs ?? 0,
    caveats: comparison?.caveats ?? [],
    ...{ bundle, reused },
    checks: answer.checks,
    uses: answer.uses ?? null,
    ceiling: answer.ceiling,
    separationNs: answer.separationNs,
  };
}
