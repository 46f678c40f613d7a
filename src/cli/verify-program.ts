import { groupsBy } from '../base/collections.ts';
import { UserError } from '../base/errors.ts';
import type { Finding } from '../finding/finding.ts';
import type { Fix } from '../fix/fix.ts';
import { jobFor, shareOf } from '../measure/job.ts';
import { afterWaiting } from '../measure/session.ts';
import { writeFiles } from '../os/files.ts';
import { vetFixes } from '../pipeline/apply.ts';
import { unchangedDigest } from '../pipeline/questions.ts';
import type { Recollection } from '../pipeline/recall.ts';
import type { Survey } from '../pipeline/survey.ts';
import { type Conclusion, conclude, type Verified, type VerifyTask, verify } from '../pipeline/verify.ts';
import { rooted } from '../scan/paths.ts';
import type { Scan } from '../scan/scan.ts';
import type { ProgramAnswer } from '../search/answer.ts';
import { joinRepairs, type Repairs } from '../search/repairs.ts';
import type { Transcript } from '../search/transcript.ts';
import { Project } from '../source/project.ts';
import { clip } from '../text/words.ts';
import type { Limits } from '../workload/builder.ts';
import type { Workload } from '../workload/workload.ts';
import { succeeds, warn } from './io.ts';
import { inWorkspace } from './workspace.ts';

export interface ProgramTask extends Omit<VerifyTask, 'memory'>, Pick<Recollection, 'store' | 'oldest'> {
  workloads: readonly Workload[];
  limits: Limits;
  /** Whether the confirmed fixes are to be written into the source. */
  applying: boolean;
}

export interface ProgramOutcome extends Omit<Conclusion, 'bundles'> {
  /** The scan's, and then those that the traces added. What both report is given as that. */
  findings: Finding[];
  repairs: Repairs;
  surveys: Survey[];
  transcripts: Transcript[];
  /** The fixes that may be written, having passed the checks together in every workload. */
  applicable: Fix[];
  /** False if a workload failed. The others' answers stand. */
  sound: boolean;
}

/** Verifies each workload in turn. What has been found stands if it is interrupted. */
export async function verifyInProgram(
  task: ProgramTask,
  options: Parameters<typeof inWorkspace>[0] & { output: string },
): Promise<ProgramOutcome> {
  const { project, workloads, store, oldest } = task;
  const done: (Verified & Conclusion)[] = [];
  const answers = (): ProgramAnswer[] => done.flatMap((each) => [...each.settled, ...each.answers]);
  const repairs = (): Repairs =>
    joinRepairs(
      project,
      done.map((each) => each.repairs),
    );
  let [sound, applicable] = [true, [] as Fix[]];
  await inWorkspace(options, async (workspace, session) => {
    const jobs = workloads.map((each) =>
      jobFor(workspace, each, afterWaiting(task.limits, session), session),
    );
    for (const [index, job] of jobs.entries()) {
      const { workload } = job.builder;
      const memory = { store, oldest, gateSize: jobs.length, workload: workload.name, runner: '' };
      const work = async (): Promise<void> => {
        const digest = await unchangedDigest(store, workload, project.root, task.ownFiles);
        const verified = await verify(
          { ...job, limits: shareOf(job.limits, jobs.length - index) },
          { ...task, memory, digest },
        );
        const conclusion = conclude(verified.transcript, workload, verified.repairs);
        done.push({ ...verified, ...conclusion });
        writeFiles(options.output, conclusion.bundles);
      };
      sound = (await succeeds(work)) && sound;
    }
    if (task.applying) applicable = await vetFixes(jobs, answers(), repairs(), task, warn);
  });
  const surveys = done.flatMap(({ survey }) => survey ?? []);
  const all = [...task.findings, ...surveys.flatMap(({ findings }) => findings)];
  return {
    ...{ answers: answers(), repairs: repairs(), surveys, applicable, sound },
    observations: done.flatMap(({ observations }) => observations),
    transcripts: done.flatMap(({ transcript }) => transcript ?? []),
    findings: groupsBy(all, ({ hypothesisId }) => hypothesisId).map(
      (alike) => alike.find(({ origin }) => origin) ?? alike[0],
    ),
  };
}

/** Opens the user's source, and finds a scan's files in it. */
export async function openScanned(
  root: string,
  workloads: readonly Workload[],
  scan: Scan,
  selected: readonly Finding[],
): Promise<{ project: Project; findings: Finding[] }> {
  const project = await Project.open(root, workloads.map(({ build }) => build).join('\n'));
  const findings = rooted(selected, scan, project.files);
  if (findings[0] && !findings.some(({ path }) => path))
    throw new UserError(
      `None of the scan's files, such as ${clip(findings[0].file, 200)}, is under ${project.root}. Give --source the root of the project that was scanned.`,
    );
  return { project, findings };
}
