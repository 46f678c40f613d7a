import { unique } from '../base/collections.ts';
import type { Finding } from '../finding/finding.ts';
import type { Job } from '../measure/job.ts';
import type { ProgramAnswer } from '../search/answer.ts';
import { trialBundles } from '../search/bundles.ts';
import { answersFrom } from '../search/conclusions.ts';
import { type Investigation, investigate } from '../search/investigate.ts';
import { fixesFor, type Repairs, repairsOf, withVettings } from '../search/repairs.ts';
import type { Transcript } from '../search/transcript.ts';
import type { Observation } from '../store/observation.ts';
import type { Workload } from '../workload/workload.ts';
import { observationsOf, unsettled } from './questions.ts';
import { type Circumstances, circumstancesOf, type Recollection, recall } from './recall.ts';
import { type Survey, type SurveyTask, surveyWorkload } from './survey.ts';

export interface VerifyTask extends SurveyTask, Pick<Investigation, 'heat' | 'isBrief'> {
  /** Earlier answers, which are reused where nothing that the workload reads has changed. */
  memory: Recollection;
  /** The digest of what the workload reads, if an earlier search read the same. */
  digest?: string;
  /** Chooses the findings to try, of all that the survey has. */
  choose?: (survey: Survey) => Promise<readonly Finding[]>;
  /** This machine's share of a search that several divide. */
  share?: { part: number; parts: number };
  /** Is told the answers so far, whenever a patch is confirmed. */
  onPatch?: (answers: readonly ProgramAnswer[], findings: readonly Finding[]) => void;
}

export interface Verified {
  repairs: Repairs;
  /** Absent if the store had settled everything, so that nothing was built. */
  survey?: Survey;
  settled: ProgramAnswer[];
  /** What those answers were recalled by. */
  circumstances?: Circumstances;
  /** The raw pairs of the rest. `conclude` judges them. */
  transcript?: Transcript;
}

/** Survey the workload, write the fixes, recall what is settled, and search the rest. */
export async function verify(job: Job, task: VerifyTask): Promise<Verified> {
  const { project, memory, share: { part, parts } = { part: 0, parts: 1 } } = task;
  // A trace's findings are not known until it has run. A scan's may all be settled without a build.
  let survey = task.find || !task.digest ? await surveyWorkload(job, task) : undefined;
  const repairs = repairsOf(
    project,
    survey ? ((await task.choose?.(survey)) ?? survey.findings) : task.findings,
  );

  const digest = task.digest ?? survey?.inputs?.digest;
  const circumstances =
    digest && memory.store.length > 0 ? await circumstancesOf(digest, memory.store, job.session) : undefined;
  const settled = circumstances ? recall(circumstances, repairs, memory) : [];
  // A subject's fixes are alternatives, so they stay on one machine.
  const subjects = unique(repairs.fixes.map(({ subject }) => subject));
  const asked = unsettled(repairs.findings, settled).filter(
    (finding) => Math.max(0, subjects.indexOf(fixesFor(repairs, finding)[0]?.subject ?? '')) % parts === part,
  );
  if (asked.length === 0 && !survey) return { repairs, settled, circumstances };

  survey ??= await surveyWorkload(job, { ...task, findings: asked });
  const transcript = await investigate(job, {
    ...survey,
    repairs,
    asked,
    heat: task.heat,
    isBrief: task.isBrief,
    gateSize: memory.gateSize * parts,
    onPatch: (sofar) =>
      task.onPatch?.(answersFrom(sofar, withVettings(repairs, sofar.vettings)), repairs.findings),
  });
  return { repairs: withVettings(repairs, transcript.vettings), survey, settled, circumstances, transcript };
}

export interface Conclusion {
  answers: ProgramAnswer[];
  observations: Observation[];
  bundles: Record<string, string | Buffer>;
}

/** Judges a search from its raw pairs. The bot does this in the merge job, which trusts no runner's verdict. */
export function conclude(
  transcript: Transcript | undefined,
  workload: Workload,
  repairs: Repairs,
  runner = '',
): Conclusion {
  if (!transcript) return { answers: [], observations: [], bundles: {} };
  const answers = answersFrom(transcript, repairs, runner);
  return {
    answers,
    observations: observationsOf(answers, repairs, transcript.startedAt, transcript.inputs),
    bundles: trialBundles(transcript, workload, repairs),
  };
}
