import * as z from 'zod';
import { digest } from '../../base/hash.ts';
import { Sha } from '../../github/objects.ts';
import { Comparison } from '../../kinds/program/comparison.ts';
import type { Assignment } from '../../loop/queue.ts';
import { EffectSchema } from '../../measure/metric.ts';
import type { Scan } from '../../scan/finding.ts';
import { SEVERITIES, TIERS } from '../../scan/finding.ts';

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

export function scanOfFindings(portable: readonly PortableFinding[]): Scan {
  const findings = portable.map((finding, position) => ({ ...finding, position, title: '', mitigation: '' }));
  return { name: 'the request', findings, unsound: [], sourceFiles: [], document: { diagnostics: [] } };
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
});
export type EarlierGain = z.infer<typeof EarlierGain>;

export const WorkloadState = z.object({
  names: z.array(z.string()),
  /** Why they are not run, if they are not. */
  refusal: z.enum(['fork', 'dependabot', 'bot', 'workflow']).nullable(),
  /** The tip of the base branch. */
  base: Sha,
  findings: z.array(PortableFinding),
  /** The head against the merge base. */
  comparisons: z.array(Comparison.extend({ runner: z.string() })),
  failures: z.array(z.object({ workload: z.string(), runner: z.string(), words: z.string() })),
  suggestions: z.array(Suggestion),
  earlier: z.array(EarlierGain),
});
export type WorkloadState = z.infer<typeof WorkloadState>;

/** Whether the workloads alone are worth a comment. */
export function isNews({ refusal, comparisons, failures, earlier }: WorkloadState): boolean {
  const hasChanged = comparisons.some(({ verdict }) => verdict === 'slower' || verdict === 'faster');
  return (
    refusal === 'workflow' || hasChanged || failures.length > 0 || earlier.some(({ fate }) => fate !== 'open')
  );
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
    const isOwn = (each: { workload: string; runner: string }): boolean =>
      each.workload === name && each.runner === runner;
    const own = workloads?.comparisons.filter(isOwn) ?? [];
    return (
      own.length === 0 ||
      own.some(({ verdict }) => verdict === 'inconclusive' || verdict === 'confounded') ||
      Boolean(workloads?.failures.some(isOwn))
    );
  };
  const names = workloads && !workloads.refusal ? workloads.names : [];
  return names.flatMap((name) =>
    runners
      .filter((runner) => !undecidedOnly || isOpen(name, runner))
      .map((runner) => ({ runner, experimentId: workloadId(name) })),
  );
}
