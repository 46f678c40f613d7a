import { groupBy } from '../base/collections.ts';
import { UserError } from '../base/errors.ts';
import { locator, writeFixes } from '../fixes/write.ts';
import { cpuFamilyOf } from '../host/host.ts';
import { systemAt } from '../host/system.ts';
import type { Hypothesis } from '../kinds/model/hypothesis.ts';
import { isDecided } from '../kinds/model/summary.ts';
import type { ProgramAnswer } from '../kinds/program/answer.ts';
import type { Workload } from '../kinds/program/workload.ts';
import { sourceRoot, Workspace } from '../kinds/program/workspace.ts';
import type { Limits } from '../loop/compare.ts';
import { builderFor } from '../loop/compare.ts';
import { applicableFixes, applyFixes } from '../loop/program/apply.ts';
import { trialBundles } from '../loop/program/bundles.ts';
import type { Repairs } from '../loop/program/conclusions.ts';
import { answersFrom } from '../loop/program/conclusions.ts';
import { digestOfProgram } from '../loop/program/digest.ts';
import { investigate } from '../loop/program/investigate.ts';
import { atMeasuredPace } from '../loop/program/pace.ts';
import { Questions } from '../loop/program/questions.ts';
import type { Transcript } from '../loop/program/transcript.ts';
import type { MeasureOptions, Session } from '../measure/session.ts';
import { withSession } from '../measure/session.ts';
import { followLinks, writeFiles } from '../os/files.ts';
import type { Scan } from '../scan/finding.ts';
import { Project } from '../source/project.ts';
import type { Observation } from '../store/observation.ts';
import type { Store } from '../store/store.ts';
import { clip, count, list } from '../text/words.ts';
import { note, succeeds } from './io.ts';
import { progress, untilInterrupted } from './measuring.ts';

/** What the workloads of one `verify` found. */
export interface ProgramOutcome {
  repairs: Repairs;
  answers: ProgramAnswer[];
  observations: Observation[];
  transcripts: Transcript[];
  /** False if a workload failed. The others' answers stand. */
  sound: boolean;
}

export interface ProgramTask {
  workloads: readonly Workload[];
  scan: Scan;
  hypotheses: readonly Hypothesis[];
  heat?: ReadonlyMap<string, number>;
  /** Earlier answers, of which those from `oldest` on are reused. */
  store: Store;
  oldest: number;
  limits: Limits;
  source: string;
  /** Where the bundles go. */
  output: string;
  /** hazlab's own inputs and outputs, which are no part of the program. */
  ownFiles: readonly string[];
}

/** Measures in the program whatever the store has not settled. Each workload gets an equal share of the time left. */
export async function verifyInProgram(
  task: ProgramTask,
  measuring: MeasureOptions & { signal: AbortSignal },
): Promise<ProgramOutcome> {
  const { workloads, scan, hypotheses, limits, output } = task;
  const project = await Project.open(sourceRoot(task.source), workloads.map(({ build }) => build).join('\n'));
  const locate = locator(project, scan);
  if (hypotheses.length > 0 && !hypotheses.some(({ finding }) => locate(finding)))
    throw new UserError(
      `None of the scan's files, such as ${clip(hypotheses[0]?.finding.file ?? '', 200)}, is under ${project.root}. Give --source the root of the project that was scanned.`,
    );
  const repairs = {
    project,
    hypotheses,
    ...writeFixes(
      project,
      scan,
      hypotheses.map(({ finding }) => finding),
    ),
  };
  const outcome: ProgramOutcome = { repairs, answers: [], observations: [], transcripts: [], sound: true };
  const open: { workload: Workload; questions: Questions; left: Hypothesis[] }[] = [];
  for (const workload of workloads) {
    const questions = new Questions(
      await digestOfProgram(project, workload, [output, ...task.ownFiles]),
      repairs,
    );
    const settled = questions.settled(task.store, workload, cpuFamilyOf(systemAt()), task.oldest);
    const left = hypotheses.filter(
      ({ finding }) => !settled.some(({ hypothesisId }) => hypothesisId === finding.hypothesisId),
    );
    outcome.answers.push(...settled);
    if (left.length > 0) open.push({ workload, questions, left });
  }
  if (open.length === 0) return outcome;

  const work = async (workspace: Workspace, session: Session): Promise<void> => {
    for (const [index, { workload, questions, left }] of open.entries()) {
      const share = {
        ...limits,
        deadline: performance.now() + (limits.deadline - performance.now()) / (open.length - index),
      };
      const investigation = {
        ...repairs,
        hypotheses: left,
        scan,
        heat: task.heat,
        gateSize: workloads.length,
      };
      const measure = async (): Promise<void> => {
        const transcript = await investigate(
          builderFor(workspace, workload, share, session),
          investigation,
          share,
          session,
        );
        const answers = answersFrom(transcript, repairs);
        outcome.transcripts.push(transcript);
        outcome.answers.push(...answers);
        outcome.observations.push(...questions.observationsOf(answers, transcript.startedAt));
        writeFiles(output, trialBundles(transcript, workload, repairs));
      };
      outcome.sound = (await succeeds(measure)) && outcome.sound;
    }
  };
  const { signal } = measuring;
  await untilInterrupted(signal, () =>
    withSession({ ...measuring, progress: { ...progress, building() {} } }, (session) =>
      Workspace.open(
        {
          source: task.source,
          skipped: followLinks(output) === project.root ? [] : [output],
          cores: session.preferences.cores,
          signal,
        },
        (workspace) => work(workspace, session),
      ),
    ),
  );
  return outcome;
}

/**
 * The models that are still worth running: of what the program could not try, at the pace that was counted. With a
 * store, also of what it did try, so that the store learns how often models agree with it.
 */
export function modelsAfter(
  { answers, repairs }: ProgramOutcome,
  hasStore: boolean,
): { hypotheses: Hypothesis[]; wanted: Set<string> } {
  const byFinding = groupBy(answers, ({ hypothesisId }) => hypothesisId);
  const wanted = new Set<string>();
  const hypotheses = repairs.hypotheses.map((hypothesis) => {
    const own = byFinding.get(hypothesis.finding.hypothesisId) ?? [];
    const [busiest] = own
      .filter(({ verdict }) => verdict === 'unmeasurable')
      .sort((a, b) => (b.reach.count ?? 0) - (a.reach.count ?? 0));
    const paced = busiest ? atMeasuredPace(hypothesis, busiest) : hypothesis;
    if (busiest || (hasStore && own.some(isDecided))) wanted.add(paced.experiment.id);
    return paced;
  });
  return { hypotheses, wanted };
}

/** `--apply`. */
export function applyConfirmed({ answers, repairs }: ProgramOutcome): void {
  const fixes = applicableFixes(answers, repairs.fixes);
  const paths = applyFixes(repairs.project, fixes);
  note(
    fixes.length > 0
      ? `Applied ${count(fixes.length, 'fix', 'fixes')} to ${list(paths)}.`
      : 'Nothing was applied: no fix is both confirmed and free of a review note.',
  );
}
