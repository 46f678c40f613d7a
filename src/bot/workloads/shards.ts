import * as z from 'zod';
import { groupBy } from '../../base/collections.ts';
import { digest } from '../../base/hash.ts';
import { Sha } from '../../github/objects.ts';
import { pack } from '../../input/packed.ts';
import { Workload } from '../../kinds/program/workload.ts';
import type { Repairs } from '../../loop/program/repairs.ts';
import { repairsOf } from '../../loop/program/repairs.ts';
import { isSameAssignment } from '../../loop/queue.ts';
import type { Scan } from '../../scan/finding.ts';
import type { Config } from '../../settings/config.ts';
import { MAX_SHARDS, workloadsOf } from '../../settings/config.ts';
import { Project } from '../../source/project.ts';
import type { Request } from '../state.ts';
import { RequestId } from '../state.ts';
import type { PortableFinding } from './state.ts';
import { scanOfFindings, workloadId } from './state.ts';

/** All that a job which runs a workload is told. The commands are the default branch's. */
export const WorkloadShard = z.strictObject({
  request: RequestId,
  index: z.int().min(0),
  shards: z.int().min(1),
  runner: z.string(),
  head: Sha,
  base: Sha,
  /** Each with which of `parts` equal shares of its fixes to try. The first share also compares with the merge base. */
  tasks: z.array(z.strictObject({ workload: Workload, part: z.int().min(0), parts: z.int().min(1) })),
  /** Packed PortableFindings. */
  findings: z.string(),
  budget: z.number().positive(),
  timeBudget: z.number().positive(),
  gateSize: z.int().min(1),
});
export type WorkloadShard = z.infer<typeof WorkloadShard>;

/** A share of the fixes is worth a machine's build only if it has this many findings. */
const FINDINGS_IN_A_PART = 4;

/** Deals each runner's workloads to its machines. With machines to spare, a workload's fixes are shared out too. */
export function workloadShardsOf({ id, pull, jobs, workloads }: Request, config: Config): WorkloadShard[] {
  if (!pull || !workloads) return [];
  const runners = config.runners.filter((runner) => jobs.some((job) => job.runner === runner));
  const width = Math.min(config.shards, Math.floor(MAX_SHARDS / Math.max(1, runners.length)));
  const hands = runners.flatMap((runner) => {
    const wanted = workloadsOf(config).filter(({ name }) =>
      jobs.some((job) => isSameAssignment(job, { runner, experimentId: workloadId(name) })),
    );
    const parts = Math.max(
      1,
      Math.min(Math.floor(width / wanted.length), Math.floor(workloads.findings.length / FINDINGS_IN_A_PART)),
    );
    const tasks = wanted.flatMap((workload) =>
      Array.from({ length: parts }, (_, part) => ({ workload, part, parts })),
    );
    return [...groupBy(tasks.entries(), ([position]) => position % width).values()].map((hand) => ({
      runner,
      tasks: hand.map(([, task]) => task),
    }));
  });
  return hands.map((hand, index) => ({
    ...{
      request: id,
      index,
      shards: hands.length,
      head: pull.head,
      base: workloads.base,
      findings: pack(workloads.findings),
    },
    ...{
      budget: config['workload-budget'],
      timeBudget: config['time-budget'],
      gateSize: gateSizeOfWorkloads(config),
    },
    ...hand,
  }));
}

/** Each workload on each kind of runner is a chance of a false verdict. */
export function gateSizeOfWorkloads({ workloads, runners }: Config): number {
  return Math.max(1, Object.keys(workloads).length * runners.length);
}

/** The fixes for a request's findings, as both the runner and the merge job write them from the head's source. */
export async function repairsFor(
  root: string,
  findings: readonly PortableFinding[],
  { build }: Workload,
): Promise<Repairs & { scan: Scan }> {
  const [project, scan] = [await Project.open(root, build), scanOfFindings(findings)];
  return { scan, ...repairsOf(project, scan, scan.findings) };
}

export function digestOfFixes({ fixes }: Repairs): string {
  return digest(JSON.stringify(fixes.map(({ id }) => id)));
}
