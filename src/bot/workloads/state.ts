import * as z from 'zod';
import type { Assignment } from '../../assessment/queue.ts';
import { digest } from '../../base/hash.ts';
import { Cause } from '../../blame/cause.ts';
import { Explanation } from '../../explain/explanation.ts';
import { type Finding, SEVERITIES, TIERS } from '../../finding/finding.ts';
import { Sha } from '../../github/objects.ts';
import { Comparison } from '../../measure/comparison.ts';
import { EffectSchema } from '../../measure/metric.ts';

/** A finding with all that it takes to write its fix, for the jobs that have no scan. Its path is from the root. */
export const PortableFinding = z.object({
  hypothesisId: z.string().max(200),
  ruleId: z.string().max(32),
  severity: z.enum(SEVERITIES),
  tier: z.enum(TIERS),
  confidence: z.number(),
  file: z.string(),
  line: z.int(),
  column: z.int().optional(),
  functionName: z.string(),
  subject: z.string(),
  evidence: z.record(z.string(), z.unknown()),
  escalations: z.array(z.string()),
});
export type PortableFinding = z.infer<typeof PortableFinding>;

export function findingOfPortable(finding: PortableFinding): Finding {
  return { ...finding, title: '', mitigation: '' };
}

/** A fix as a suggested change: these lines of the head, replaced by this text. */
export const Suggestion = z.object({
  fixIds: z.array(z.string()),
  path: z.string(),
  startLine: z.int(),
  line: z.int(),
  text: z.string(),
  /** It stands in the review. Only GitHub knows, so this is set when publishing and never stored. */
  isPosted: z.boolean().optional(),
});
export type Suggestion = z.infer<typeof Suggestion>;

/** A patch that was confirmed at an earlier head of the pull request. */
const EarlierGain = z.object({
  head: z.string(),
  workload: z.string(),
  title: z.string(),
  patch: z.string(),
  effect: EffectSchema,
  hypothesisIds: z.array(z.string()),
  /** What has become of it at this head. */
  fate: z.enum(['open', 'applied', 'gone']),
  /** Only a trace had its findings, so only a trace can say that they are gone. */
  traced: z.boolean().optional(),
});
export type EarlierGain = z.infer<typeof EarlierGain>;

const Origin = z.object({ workload: z.string(), runner: z.string() });
export type Origin = z.infer<typeof Origin>;

/** One metric of the head against the merge base. */
const RunnerComparison = Comparison.extend({
  runner: z.string(),
  /** It is shown not to be slower by the threshold, whatever else is open. */
  isNoSlower: z.boolean().optional(),
  /** It is against a base that the pull request no longer has. */
  isStale: z.boolean().optional(),
});
export type RunnerComparison = z.infer<typeof RunnerComparison>;

const Failure = Origin.extend({
  words: z.string(),
  step: z.enum(['comparison', 'search']).optional(),
  /** The workload works at the merge base. */
  isRegression: z.boolean().optional(),
});
export type Failure = z.infer<typeof Failure>;

/** What the traces of one workload showed, besides the findings that became the pull request's own. */
const Tracing = Origin.extend({
  /** What the merge base has as much of. */
  old: z.array(z.object({ title: z.string(), file: z.string(), line: z.int() })),
  /** By hypothesis id: whether the merge base lacks it, has much less of it, or could not be traced. */
  ages: z.record(z.string(), z.enum(['new', 'worse', 'unknown'])),
  warnings: z.array(z.string()),
});
export type Tracing = z.infer<typeof Tracing>;

/** Why a workload is slower or faster, as one runner found it. */
const Reason = Origin.extend({
  explanation: Explanation.optional(),
  causes: z.array(Cause).optional(),
  /** Why no cause was proved, or why there may be more. */
  shortfall: z.string().nullable().optional(),
});
export type Reason = z.infer<typeof Reason>;

/** A person's decision that a workload's slowdown is intended. */
const Acceptance = z.object({
  workload: z.string(),
  by: z.string(),
  reason: z.string(),
  head: z.string(),
  /** The slowdowns that they saw. */
  slowdowns: z.array(Origin.extend({ metric: z.string(), effect: EffectSchema })),
  /** They saw it fail. */
  failing: z.boolean(),
});
export type Acceptance = z.infer<typeof Acceptance>;

export const WorkloadState = z.object({
  names: z.array(z.string()),
  /** Why they are not run, if they are not. */
  refusal: z.enum(['fork', 'dependabot', 'bot', 'workflow']).nullable(),
  /** The tip of the base branch. */
  base: Sha,
  findings: z.array(PortableFinding),
  /** Whether the head is traced for findings of its own. */
  find: z.boolean().optional(),
  comparisons: z.array(RunnerComparison),
  failures: z.array(Failure),
  traces: z.array(Tracing).default([]),
  reasons: z.array(Reason).default([]),
  accepted: z.array(Acceptance).default([]),
  suggestions: z.array(Suggestion),
  earlier: z.array(EarlierGain),
});
export type WorkloadState = z.infer<typeof WorkloadState>;

/** Whether more pairs could not change what the gate makes of it. */
export function isSettled({ verdict, isNoSlower, isStale }: RunnerComparison): boolean {
  return !isStale && (Boolean(isNoSlower) || (verdict !== 'inconclusive' && verdict !== 'confounded'));
}

/** A workload is assigned to a runner as an experiment is, by an id. */
export function workloadId(name: string): string {
  return `workload-${digest(name, 10)}`;
}

export function isWorkload({ experimentId }: Assignment): boolean {
  return experimentId.startsWith('workload-');
}

export function workloadAssignments(
  { workloads, runners }: { workloads?: WorkloadState; runners: readonly string[] },
  { undecidedOnly = false } = {},
): Assignment[] {
  const isOpen = (name: string, runner: string): boolean => {
    const isOwn = (each: Origin): boolean => each.workload === name && each.runner === runner;
    const own = workloads?.comparisons.filter(isOwn) ?? [];
    return own.length === 0 || !own.every(isSettled) || Boolean(workloads?.failures.some(isOwn));
  };
  const names = workloads && !workloads.refusal ? workloads.names : [];
  return names.flatMap((name) =>
    runners
      .filter((runner) => !undecidedOnly || isOpen(name, runner))
      .map((runner) => ({ runner, experimentId: workloadId(name) })),
  );
}
