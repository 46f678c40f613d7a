import * as z from 'zod';
import { unique } from '../../base/collections.ts';
import { attempt, UserError } from '../../base/errors.ts';
import { unpack } from '../../input/packed.ts';
import { validate } from '../../input/validate.ts';
import type { Builder, Variant } from '../../kinds/program/builder.ts';
import { WORKING_TREE } from '../../kinds/program/builder.ts';
import { isIdentical } from '../../kinds/program/comparison.ts';
import { readMetrics } from '../../kinds/program/metrics/read.ts';
import { applyChanges } from '../../kinds/program/tree/changes.ts';
import { cloneTree } from '../../kinds/program/tree/copy.ts';
import { WorkloadFailure } from '../../kinds/program/workload.ts';
import type { Workspace } from '../../kinds/program/workspace.ts';
import { builderFor, compareTrees, type Limits } from '../../loop/compare.ts';
import { investigate } from '../../loop/program/investigate.ts';
import { unsettled } from '../../loop/program/questions.ts';
import { circumstancesOf, recall } from '../../loop/program/recall.ts';
import { fixesFor } from '../../loop/program/repairs.ts';
import { type Survey, surveyWorkload } from '../../loop/program/survey.ts';
import type { Session } from '../../measure/session.ts';
import type { Finding, Scan } from '../../scan/finding.ts';
import { Project } from '../../source/project.ts';
import { ObservationRow } from '../../store/observation.ts';
import type { Store } from '../../store/store.ts';
import { clip } from '../../text/words.ts';
import { traceWorkload } from '../../trace/tracing.ts';
import type { WorkloadDelivery } from './deliveries.ts';
import { refusingPointers } from './lfs.ts';
import { digestOfFixes, type WorkloadShard } from './shards.ts';
import { repairsFor, sightingsOf, type Traces } from './sightings.ts';
import { PortableFinding, scanOfFindings } from './state.ts';

export type Step = 'comparison' | 'search';
export type Content = Omit<WorkloadDelivery, 'request' | 'runner' | 'workload'>;

/** What a job's tasks share. */
export interface Bench {
  shard: WorkloadShard;
  workspace: Workspace;
  session: Session;
  mergeBase: Variant;
}

function inBotsWords(message: string): string {
  return message.replaceAll(WORKING_TREE.name, 'the head');
}

/** One workload on a runner: the head against the merge base, and then the search for a cause and a fix. */
export class WorkloadRun {
  private readonly builder: Builder;
  private readonly scan: Scan;
  private readonly known: Store;
  private readonly started = performance.now();

  constructor(
    private readonly bench: Bench,
    private readonly task: WorkloadShard['tasks'][number],
    private readonly limits: Limits,
  ) {
    const { shard, workspace, session } = bench;
    const read = <T>(schema: z.ZodType<T>, packed: string): T[] =>
      validate(
        z.array(schema),
        unpack(packed, 'The input shard'),
        'The input shard',
        'Use one release of hazlab in every job.',
      );
    this.builder = builderFor(workspace, task.workload, limits, session);
    this.scan = scanOfFindings(read(PortableFinding, shard.findings));
    this.known = shard.known ? read(ObservationRow, shard.known).map((row) => ({ ...row, sites: [] })) : [];
  }

  /** Hands on each step's result as soon as it has one. */
  async run(deliver: (step: Step, content: Content) => Promise<void>): Promise<void> {
    const compared = this.task.part === 0 ? await this.step('comparison', () => this.compare()) : undefined;
    if (compared) await deliver('comparison', compared);
    if (compared?.isRegression) return;
    // The same code on the same files has brought nothing in.
    const isUnchanged = compared?.comparison && isIdentical(compared.comparison);
    const traces = Boolean(this.bench.shard.find) && !isUnchanged;
    if (traces || this.scan.findings.length > 0)
      await deliver('search', await this.step('search', () => this.search(traces)));
  }

  private async step(step: Step, work: () => Promise<Content>): Promise<Content> {
    try {
      const { workspace, mergeBase } = this.bench;
      return await refusingPointers(workspace, this.task.workload, mergeBase.changes, work);
    } catch (error) {
      if (!(error instanceof UserError) || this.bench.session.signal?.aborted) throw error;
      const isRegression = step === 'comparison' && (await this.isRegression(error));
      return { failure: clip(inBotsWords(error.message), 8000), step, isRegression };
    }
  }

  private async compare(): Promise<Content> {
    const { shard, mergeBase, session } = this.bench;
    const trees = { treatment: WORKING_TREE, control: mergeBase };
    return { comparison: await compareTrees(this.builder, trees, this.limits, shard.gateSize, session) };
  }

  /** Whether it is the head that failed, while the merge base builds, passes its test and runs in as much time. */
  private async isRegression(error: UserError): Promise<boolean> {
    const { workspace, session, mergeBase } = this.bench;
    if (!(error instanceof WorkloadFailure) || (error.step === 'build' && error.exit?.timedOut)) return false;
    const blamed = new RegExp(` of (${WORKING_TREE.name}|${mergeBase.name})`).exec(error.message)?.[1];
    if (blamed !== WORKING_TREE.name) return false;
    const deadline = performance.now() + this.limits.deadline - this.started;
    const builder = builderFor(workspace, this.task.workload, { ...this.limits, deadline }, session);
    const works = async (): Promise<unknown> => {
      const { trial, name } = await builder.build({ ...mergeBase, alone: true, tested: true });
      return readMetrics(trial, builder.workload, name);
    };
    return (await attempt(works, () => {})) !== undefined;
  }

  private async search(finds: boolean): Promise<Content> {
    const { builder, scan, known } = this;
    const { shard, session, workspace } = this.bench;
    const { workload, part, parts } = this.task;
    const project = await Project.open(workspace.root, workload.build);
    const survey = await this.survey(project, finds);
    const traces = finds ? await this.tracesOf(survey) : undefined;
    const { repairs } = repairsFor(project, scan, traces, shard.find);
    const digest = survey.inputs?.digest;
    const recalled = digest && known.length > 0 ? await circumstancesOf(digest, known, session) : undefined;
    const asker = { gateSize: shard.gateSize, workload: workload.name, runner: shard.runner };
    const settled = recalled ? recall(recalled, repairs, { store: known, oldest: 0, ...asker }) : [];
    // A subject's fixes are rivals, so they stay on one machine.
    const subjects = unique(repairs.fixes.map(({ subject }) => subject));
    const isOurs = (finding: Finding): boolean =>
      Math.max(0, subjects.indexOf(fixesFor(repairs, finding)[0]?.subject ?? '')) % parts === part;
    const asked = unsettled(repairs.findings, settled).filter(isOurs);
    const investigation = { survey, repairs, asked, gateSize: shard.gateSize * parts };
    const isBrief = scan.findings.length === 0;
    return {
      search: {
        transcript:
          asked.length > 0
            ? await investigate(builder, { ...investigation, isBrief }, this.limits, session)
            : undefined,
        fixes: digestOfFixes(repairs),
        traces,
        recalled: settled.length > 0 ? recalled : undefined,
      },
    };
  }

  private survey(project: Project, finds: boolean): Promise<Survey> {
    const { builder, scan, bench } = this;
    const find = finds ? () => true : undefined;
    const task = { project, scan, findings: scan.findings, find, ownFiles: [], isTraceOptional: true };
    return surveyWorkload(builder, task, bench.session);
  }

  /** The merge base is traced only if the head has shown something. */
  private async tracesOf({ trace, failure = '' }: Survey): Promise<Traces> {
    const brief = (message: string): string =>
      clip(
        inBotsWords(message)
          .split('\n', 1)
          .join()
          .replace(/ It printed:$/, ''),
        500,
      );
    if (!trace) return { trouble: `No hazard could be looked for. ${brief(failure)}` };
    const traces: Traces = { head: sightingsOf(trace) };
    if (trace.diagnostics.length === 0) return traces;
    const { workspace, session, mergeBase } = this.bench;
    const source = workspace.newPath('base');
    await cloneTree(workspace.source, source);
    applyChanges(source, mergeBase.changes);
    const project = await Project.open(source, this.task.workload.build);
    const base = await attempt(
      () => traceWorkload(this.builder, project, session, { variant: mergeBase }),
      (message) => {
        traces.trouble = brief(message);
      },
    );
    return { ...traces, base: base && sightingsOf(base) };
  }
}
