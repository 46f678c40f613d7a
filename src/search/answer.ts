import * as z from 'zod';
import { PatchCheck } from '../check/checker.ts';
import { UseCount } from '../check/uses.ts';
import { SiteCounts } from '../finding/counts.ts';
import { Comparison } from '../measure/comparison.ts';
import { EffectSchema } from '../measure/metric.ts';
import { VERDICTS } from '../stats/method.ts';

/** What one workload says about one finding. It never speaks for another finding. */
export const ProgramAnswer = z.object({
  hypothesisId: z.string(),
  workload: z.string(),
  /** The runner's labels, or empty for a local run. */
  runner: z.string(),
  cpuFamily: z.string(),
  verdict: z.enum([...VERDICTS, 'unreached']),
  /** What the verdict rests on: the fix alone, a confirmed combination, a group, the count, or an estimate from it. */
  restsOn: z.enum(['fix', 'combination', 'group', 'reach', 'estimate']).nullable(),
  /** A confirmation's e-value at least, once its share among the search's confirmations is paid. Format 2 has none. */
  evidence: z.number().optional(),
  reason: z.string(),
  /** The slowdown without the fix, or without the whole combination or group. */
  effect: EffectSchema.nullable(),
  /** The metric and its medians, and what it took to measure. */
  comparison: Comparison.pick({
    metric: true,
    unit: true,
    medians: true,
    typical: true,
    placement: true,
    footprint: true,
    pairs: true,
    seconds: true,
    caveats: true,
  }).nullable(),
  /** The fixes in `patch`, and what they do. */
  fixIds: z.array(z.string()),
  title: z.string().nullable(),
  patch: z.string().nullable(),
  review: z.string().nullable(),
  /** The patch gains, and only whether that reaches the threshold is open. */
  promising: z.boolean().default(false),
  /** The fix was shown to make the program slower. */
  harmful: z.boolean(),
  /** Those of the finding's fixes that broke this workload or slowed it. */
  unfit: z.array(z.string()).default([]),
  /** What was done to show that the patch keeps the program whole. Empty unless it is handed over. */
  checks: z.array(PatchCheck).default([]),
  /** How much of what the patch touches those checks ran. */
  uses: UseCount.optional(),
  /** An upper bound: the slowdown against a change that takes the hazard away and cannot be shipped. */
  ceiling: EffectSchema.nullable().default(null),
  /** The time for a cache line to pass between the cores during the pairs. Null for a program with one thread. */
  separationNs: z.number().nullable().default(null),
  /** Timings refute a cost of contention, so cores that are further apart might confirm it. */
  refutesContention: z.boolean().default(false),
  /** The folder of the experiment that gave the verdict. */
  bundle: z.string().nullable(),
  /** The slowdown without any of the workload's confirmed fixes, where there are several. */
  together: EffectSchema.nullable(),
  reach: SiteCounts,
  runSeconds: z.number(),
  /** Settled by an earlier run, and not measured now. */
  reused: z.boolean(),
});
export type ProgramAnswer = z.infer<typeof ProgramAnswer>;

/** Whether an answer's patch was shown to gain, alone or as a combination. */
export function hasConfirmedPatch({ verdict, restsOn }: ProgramAnswer): boolean {
  return verdict === 'confirmed' || restsOn === 'combination';
}

/** Whether its fix broke the build, the test, the run or a check. */
export function isDropped({ verdict, title, restsOn }: ProgramAnswer): boolean {
  return verdict === 'unmeasurable' && title !== null && restsOn === null;
}

/** Cores that share a last-level cache pass a line in less than about this. Those of two dies or sockets take longer. */
export const NEAR_NS = 100;

export function isRefutedOnNearCores({
  refutesContention,
  separationNs,
}: Pick<ProgramAnswer, 'refutesContention' | 'separationNs'>): boolean {
  return refutesContention && (separationNs ?? Infinity) < NEAR_NS;
}
