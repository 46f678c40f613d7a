import { groupBy, unique } from '../../base/collections.ts';
import type { Warn } from '../../base/errors.ts';
import { attempt, UserError } from '../../base/errors.ts';
import type { Fix } from '../../fixes/fix.ts';
import { locator } from '../../fixes/write.ts';
import type { ProgramAnswer } from '../../kinds/program/answer.ts';
import type { Builder } from '../../kinds/program/builder.ts';
import { areComplete } from '../../kinds/program/checks.ts';
import { isUnchanged } from '../../kinds/program/inputs.ts';
import type { Workload } from '../../kinds/program/workload.ts';
import type { Workspace } from '../../kinds/program/workspace.ts';
import { afterWaiting, type Session } from '../../measure/session.ts';
import type { Finding, Scan } from '../../scan/finding.ts';
import { Project } from '../../source/project.ts';
import type { Observation } from '../../store/observation.ts';
import type { Store } from '../../store/store.ts';
import { clip } from '../../text/words.ts';
import type { Limits } from '../compare.ts';
import { builderFor } from '../compare.ts';
import { applicableFixes, objectionsTo } from './apply.ts';
import { trialBundles } from './bundles.ts';
import { answersFrom } from './conclusions.ts';
import type { Investigation } from './investigate.ts';
import { investigate } from './investigate.ts';
import { Lab, OutOfTime } from './lab.ts';
import { earlierInputs, observationsOf, unsettled } from './questions.ts';
import { circumstancesOf, recall } from './recall.ts';
import type { Repairs } from './repairs.ts';
import { joinRepairs, repairsOf } from './repairs.ts';
import type { Survey } from './survey.ts';
import { surveyWorkload } from './survey.ts';
import type { Transcript } from './transcript.ts';

// The program's loop: recall what the store has settled, investigate the rest, and conclude. The command line does all
// three in turn. The bot investigates on a runner and concludes in the merge job, which trusts only raw pairs.

/** What a search comes to once it has been judged. */
export interface Conclusion {
  answers: ProgramAnswer[];
  observations: Observation[];
  bundles: Record<string, string | Buffer>;
}

export function conclude(
  transcript: Transcript,
  workload: Workload,
  repairs: Repairs,
  runner = '',
): Conclusion {
  const answers = answersFrom(transcript, repairs, runner);
  return {
    answers,
    observations: observationsOf(answers, repairs, transcript.startedAt, transcript.inputs),
    bundles: trialBundles(transcript, workload, repairs),
  };
}

/** An equal share of the time that is left, for the first of `remaining` workloads. */
export function shareOf(limits: Limits, remaining: number): Limits {
  return { ...limits, deadline: performance.now() + (limits.deadline - performance.now()) / remaining };
}

export interface ProgramTask {
  workloads: readonly Workload[];
  scan: Scan;
  findings: readonly Finding[];
  /** Chooses among a trace's own findings. Without it they are not added. */
  find?: (finding: Finding) => boolean;
  /** Whether each search stops after a time that suits its program. */
  isBrief?: boolean;
  heat?: ReadonlyMap<string, number>;
  /** Earlier answers, of which those from `oldest` on are reused. */
  store: Store;
  oldest: number;
  limits: Limits;
  /** hazlab's own inputs and outputs, which are no part of the program. */
  ownFiles: readonly string[];
  /** Whether the confirmed fixes are to be written into the source. */
  applying: boolean;
  /** Takes each workload's folders of trials, and the words of a workload that failed. */
  onBundles: (bundles: Conclusion['bundles']) => void;
  /** Takes a workload's answers so far, whenever a patch is confirmed. */
  onPatch?: (answers: readonly ProgramAnswer[], findings: readonly Finding[]) => void;
  onFailure: Warn;
  /** Takes the reason why confirmed fixes cannot be written. */
  onRefusal: Warn;
}

/** The loop on one machine. What it has found so far stands if it is interrupted. */
export class Verification {
  readonly answers: ProgramAnswer[] = [];
  readonly observations: Observation[] = [];
  readonly transcripts: Transcript[] = [];
  /** The fixes that may be written, having passed the checks together in every workload. */
  applicable: Fix[] = [];
  /** False if a workload failed. The others' answers stand. */
  sound = true;
  readonly surveys: Survey[] = [];
  private readonly own: Repairs[] = [];
  private scanned?: Repairs;
  private readonly builders = new Map<Workload, Builder>();

  private constructor(
    private readonly project: Project,
    private readonly task: ProgramTask,
  ) {}

  static async open(root: string, task: ProgramTask): Promise<Verification> {
    const project = await Project.open(root, task.workloads.map(({ build }) => build).join('\n'));
    const [first] = task.findings;
    if (first && !task.findings.some(locator(project, task.scan)))
      throw new UserError(
        `None of the scan's files, such as ${clip(first.file, 200)}, is under ${project.root}. Give --source the root of the project that was scanned.`,
      );
    return new Verification(project, task);
  }

  get repairs(): Repairs {
    return joinRepairs(this.project, this.own);
  }

  /** The scan's, and then those that the traces added. What both report is given as that. */
  get findings(): Finding[] {
    const all = [...this.task.findings, ...this.surveys.flatMap(({ findings }) => findings)];
    return [...groupBy(all, ({ hypothesisId }) => hypothesisId).values()].map(
      (alike) => alike.find(({ origin }) => origin) ?? alike[0],
    );
  }

  async run(workspace: Workspace, session: Session): Promise<void> {
    const { workloads, applying } = this.task;
    const limits = afterWaiting(this.task.limits, session);
    for (const [index, workload] of workloads.entries()) {
      const share = shareOf(limits, workloads.length - index);
      const builder = builderFor(workspace, workload, limits, session);
      this.builders.set(workload, builder);
      await this.unlessItFails(() => this.ask(builder, share, session));
    }
    if (applying) await this.vet(session);
  }

  private async unlessItFails<T>(work: () => Promise<T>): Promise<T | undefined> {
    return attempt(work, (message) => {
      this.sound = false;
      this.task.onFailure(message);
    });
  }

  private async ask(builder: Builder, limits: Limits, session: Session): Promise<void> {
    const { scan, findings, find, heat, isBrief, ownFiles, workloads, onBundles, onPatch } = this.task;
    const [{ workload }, { project }] = [builder, this];
    const look = async (at: readonly Finding[]): Promise<Survey> => {
      const survey = await surveyWorkload(builder, { project, scan, findings: at, find, ownFiles }, session);
      this.surveys.push(survey);
      return survey;
    };
    // A trace's findings are not known until it has run. A scan's may all be settled without a build.
    const traced = find && (await look(findings));
    if (!traced) this.scanned ??= repairsOf(project, scan, findings);
    const repairs = traced ? repairsOf(project, scan, traced.findings) : (this.scanned as Repairs);
    this.own.push(repairs);
    const settled = await this.recall(workload, repairs, session);
    this.answers.push(...settled);
    const asked = unsettled(repairs.findings, settled);
    if (asked.length === 0 && !traced) return;
    const investigation: Investigation = {
      ...{ survey: traced || (await look(asked)), repairs, asked, heat, isBrief },
      gateSize: workloads.length,
      onPatch: (sofar) => onPatch?.(answersFrom(sofar, repairs), repairs.findings),
    };
    const transcript = await investigate(builder, investigation, limits, session);
    const { answers, observations, bundles } = conclude(transcript, workload, repairs);
    this.transcripts.push(transcript);
    this.answers.push(...answers);
    this.observations.push(...observations);
    onBundles(bundles);
  }

  private async recall(workload: Workload, repairs: Repairs, session: Session): Promise<ProgramAnswer[]> {
    const { store, oldest, ownFiles, workloads } = this.task;
    for (const inputs of earlierInputs(store, workload)) {
      if (!(await isUnchanged(inputs, this.project.root, workload, ownFiles))) continue;
      const asker = { gateSize: workloads.length, workload: workload.name, runner: '' };
      return recall(await circumstancesOf(inputs.digest, store, session), repairs, {
        store,
        oldest,
        ...asker,
      });
    }
    return [];
  }

  /** A patch was checked alone, and only where it gained. What is written must hold as a whole, in every workload. */
  private async vet(session: Session): Promise<void> {
    const { repairs } = this;
    const { store, oldest, workloads, onRefusal } = this.task;
    const wanted = applicableFixes(this.answers, repairs);
    const objections = objectionsTo(wanted, store, oldest, workloads);
    for (const name of unique(objections.map(({ workload }) => workload)))
      onRefusal(
        `A confirmed fix is not applied, because it broke or slowed the workload ${name} when that last ran. To try it again, add --workload ${name}.`,
      );
    let fixes = applicableFixes(this.answers, repairs, objections);
    for (const [{ name }, builder] of this.builders) {
      const wasChecked = this.answers.some(
        ({ workload, fixIds, checks }) =>
          workload === name && areComplete(checks) && fixIds.join() === fixes.map(({ id }) => id).join(),
      );
      if (fixes.length === 0 || wasChecked) continue;
      const lab = new Lab(builder, repairs, afterWaiting(this.task.limits, session), session);
      const fault = await lab.faultOf(fixes).catch((error) => {
        if (error instanceof OutOfTime)
          return 'The time ran out before they were checked. Raise --time-budget.';
        throw error;
      });
      if (!fault) continue;
      onRefusal(`The confirmed fixes are not applied, because of the workload ${name}. ${fault}`);
      fixes = [];
    }
    this.applicable = fixes;
  }
}
