import * as z from 'zod';
import { digest } from '../../base/hash.ts';
import { oldestCounted } from '../../calibration/registry.ts';
import { nearCoreTest } from '../../calibration/separation.ts';
import { firstIdOf } from '../../fix/fix.ts';
import { Sha } from '../../github/objects.ts';
import { pack } from '../../input/packed.ts';
import type { Repairs } from '../../search/repairs.ts';
import { type Config, workloadsOf } from '../../settings/config.ts';
import type { Store } from '../../store/store.ts';
import { Workload } from '../../workload/workload.ts';
import { deal } from '../shards.ts';
import { type Request, RequestId } from '../state.ts';
import { workloadId } from './state.ts';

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
  /** Present if the head is to be traced, with which of the trace's findings count. */
  find: z.strictObject({ rule: z.string(), minConfidence: z.number() }).optional(),
  /** Packed Observations, which may settle findings without a trial. */
  known: z.string().optional(),
  budget: z.number().positive(),
  timeBudget: z.number().positive(),
  gateSize: z.int().min(1),
});
export type WorkloadShard = z.infer<typeof WorkloadShard>;

/** A share of the fixes is worth a machine's build only if it has this many findings. */
const FINDINGS_IN_A_PART = 4;

/** A job gets its task in one environment variable, and Linux limits one to 128 KiB. */
const KNOWN_BYTES = 16_000;

/** With machines to spare, a workload's fixes are shared out too, unless they are not known until it is traced. */
export function workloadShardsOf(request: Request, config: Config, store: Store = []): WorkloadShard[] {
  const { pull, workloads } = request;
  if (!pull || !workloads) return [];
  const hands = deal(request, config, (ids, machines) => {
    const wanted = workloadsOf(config).filter(({ name }) => ids.includes(workloadId(name)));
    const most = workloads.find ? 1 : Math.floor(workloads.findings.length / FINDINGS_IN_A_PART);
    const parts = Math.max(1, Math.min(Math.floor(machines / wanted.length), most));
    return wanted.flatMap((workload) =>
      Array.from({ length: parts }, (_, part) => ({ workload, part, parts })),
    );
  });
  return hands.map(([seat, tasks]) => ({
    ...seat,
    tasks,
    head: pull.head,
    base: workloads.base,
    findings: pack(workloads.findings),
    ...(workloads.find && { find: selectionOf(config) }),
    ...(!workloads.remeasure && { known: knownOf(store, config, tasks) }),
    budget: config['workload-budget'],
    timeBudget: config['time-budget'],
    gateSize: gateSizeOfWorkloads(config),
  }));
}

export function selectionOf(config: Config): NonNullable<WorkloadShard['find']> {
  return { rule: config.rule, minConfidence: config['min-confidence'] };
}

/** The latest verdicts on these workloads that may still be reused, as many as fit. */
function knownOf(store: Store, config: Config, tasks: WorkloadShard['tasks']): string {
  const [oldest, isOnNearCores] = [oldestCounted(config['max-age-days']), nearCoreTest(store)];
  let known = store.flatMap((observation) => {
    const { program, at } = observation;
    const isWanted = tasks.some(({ workload }) => workload.name === program?.answer.workload);
    return program && isWanted && at >= oldest && !isOnNearCores(observation)
      ? [{ ...observation, sites: [], program: { question: program.question, answer: program.answer } }]
      : [];
  });
  while (pack(known).length > KNOWN_BYTES) known = known.slice(Math.ceil(known.length / 4));
  return pack(known);
}

/** Each workload on each kind of runner is a chance of a false verdict. */
export function gateSizeOfWorkloads({ workloads, runners }: Config): number {
  return Math.max(1, Object.keys(workloads).length * runners.length);
}

export function digestOfFixes({ fixes }: Repairs): string {
  return digest(JSON.stringify(fixes.map(firstIdOf)));
}
