import * as z from 'zod';
import { attempt, UserError } from '../../base/errors.ts';
import type { Finding } from '../../finding/finding.ts';
import { unpack } from '../../input/packed.ts';
import { validate } from '../../input/validate.ts';
import { isIdentical } from '../../measure/comparison.ts';
import { type Job, jobFor } from '../../measure/job.ts';
import type { Session } from '../../measure/session.ts';
import { compare, isRegression } from '../../pipeline/compare.ts';
import { find } from '../../pipeline/find.ts';
import type { Survey } from '../../pipeline/survey.ts';
import { verify } from '../../pipeline/verify.ts';
import { Project } from '../../source/project.ts';
import { ObservationRow } from '../../store/observation.ts';
import type { Store } from '../../store/store.ts';
import { clip } from '../../text/words.ts';
import type { Limits } from '../../workload/builder.ts';
import { type Sides, type Variant, WORKING_TREE } from '../../workload/variant.ts';
import type { Workspace } from '../../workload/workspace.ts';
import type { WorkloadDelivery } from './deliveries.ts';
import { refusingPointers } from './lfs.ts';
import { digestOfFixes, type WorkloadShard } from './shards.ts';
import { findingsToTry, type Traces } from './sightings.ts';
import { findingOfPortable, PortableFinding } from './state.ts';

export type Step = 'comparison' | 'explanation' | 'blame' | 'search';
export type Content = Omit<WorkloadDelivery, 'request' | 'runner' | 'workload'>;

/** What a job's tasks share. */
export interface Bench {
  shard: WorkloadShard;
  workspace: Workspace;
  session: Session;
  mergeBase: Variant;
  /** Its commit. */
  base: string;
}

function inBotsWords(message: string): string {
  return message.replaceAll(WORKING_TREE.name, 'the head');
}

/** One workload on a runner: the head against the merge base, why it differs, and then the search for a fix. */
export class WorkloadRun {
  private readonly job: Job;
  private readonly sides: Sides;
  private readonly scanned: Finding[];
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
    this.sides = { baseline: bench.mergeBase, candidate: WORKING_TREE };
    this.job = jobFor(workspace, task.workload, limits, session, task.part === 0);
    this.scanned = read(PortableFinding, shard.findings).map(findingOfPortable);
    this.known = shard.known ? read(ObservationRow, shard.known).map((row) => ({ ...row, sites: [] })) : [];
  }

  /** Hands on each step's result as soon as it has one. */
  async run(deliver: (step: Step, content: Content) => Promise<void>): Promise<void> {
    const { shard, base } = this.bench;
    // Half of the time is kept for the search, if there is to be one.
    const blames = { base, share: shard.find || this.scanned.length > 0 ? 0.5 : 1 };
    const stages = compare(this.job, { ...this.sides, gateSize: shard.gateSize, explains: true, blames });
    const first = async (): Promise<Content> => ({ comparison: (await stages.next()).value?.measurement });
    const compared = this.task.part === 0 ? await this.step('comparison', first) : undefined;
    if (compared) await deliver('comparison', compared);
    if (compared?.isRegression) return;
    if (compared?.comparison)
      for await (const { explanation, blamed } of stages)
        await deliver(blamed ? 'blame' : 'explanation', { explanation, blamed });
    // The same code on the same files has brought nothing in.
    const isUnchanged = compared?.comparison && isIdentical(compared.comparison);
    const traces = Boolean(shard.find) && !isUnchanged;
    if (traces || this.scanned.length > 0)
      await deliver('search', await this.step('search', () => this.search(traces)));
  }

  private async step(step: 'comparison' | 'search', work: () => Promise<Content>): Promise<Content> {
    try {
      const { workspace, mergeBase } = this.bench;
      return await refusingPointers(workspace, this.task.workload, mergeBase.changes, work);
    } catch (error) {
      if (!(error instanceof UserError) || this.bench.session.signal?.aborted) throw error;
      // The merge base gets as much time as the head had.
      const limits = { ...this.limits, deadline: performance.now() + this.limits.deadline - this.started };
      const isHeads =
        step === 'comparison' && (await isRegression({ ...this.job, limits }, this.sides, error));
      return { failure: clip(inBotsWords(error.message), 8000), step, isRegression: isHeads };
    }
  }

  private async search(finds: boolean): Promise<Content> {
    const { shard, workspace } = this.bench;
    const { scanned, task } = this;
    const project = await Project.open(workspace.root, task.workload.build);
    let traces: Traces | undefined;
    const { repairs, transcript, settled, circumstances } = await verify(this.job, {
      ...{ project, findings: scanned, ownFiles: [], isTraceOptional: true, share: task },
      find: finds ? () => true : undefined,
      isBrief: scanned.length === 0,
      memory: {
        store: this.known,
        oldest: 0,
        gateSize: shard.gateSize,
        workload: task.workload.name,
        runner: shard.runner,
      },
      choose: async (survey) => {
        traces = finds ? await this.tracesOf(survey) : undefined;
        return findingsToTry(project, scanned, traces, shard.find).findings;
      },
    });
    const recalled = settled.length > 0 ? circumstances : undefined;
    return { search: { transcript, fixes: digestOfFixes(repairs), traces, recalled } };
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
    const traces: Traces = { head: trace };
    if (trace.traffic.length === 0) return traces;
    const base = await attempt(
      () => find(this.job, this.sides.baseline),
      (message) => {
        traces.trouble = brief(message);
      },
    );
    return { ...traces, base };
  }
}
