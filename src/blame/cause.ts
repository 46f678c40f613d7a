import * as z from 'zod';
import { ChangedLine } from '../explain/explanation.ts';
import { alphaOf, objectionTo, slowdownOf, sureSignOf } from '../measure/comparison.ts';
import { ProgramMeasurement } from '../measure/measurement.ts';
import { EffectSchema } from '../measure/metric.ts';
import type { Effect } from '../stats/judge.ts';
import { WorkloadName } from '../workload/workload.ts';

export const MOST_CAUSES = 3;

/** Part of a change, with the pairs that were timed to see what it costs. Whoever reads it judges those again. */
export const Suspect = z.object({
  /** Null unless one of the candidate's commits made the hunks. */
  commit: z
    .string()
    .regex(/^[0-9a-f]{40,64}$/)
    .nullable(),
  subject: z.string().max(200),
  hunks: z.array(ChangedLine).min(1),
  /** It applies to the candidate, and undoes the hunks. */
  patch: z.string(),
  /** The patch gives its files' bytes when it is written out in this. */
  encoding: z.enum(['utf8', 'latin1']),
  /** False if the search stopped before it had tried the smaller parts. */
  isMinimal: z.boolean(),
  metric: z.string().max(4000),
  /** The candidate, as the treatment, against the candidate without the hunks. No pair of it guided the search. */
  measurement: ProgramMeasurement,
});
export type Suspect = z.infer<typeof Suspect>;

/** A suspect whose pairs show that it slows the workload. */
export const Cause = Suspect.omit({ measurement: true }).extend({
  workload: WorkloadName,
  /** The slowdown that the hunks cause. */
  effect: EffectSchema,
  pairs: z.int(),
});
export type Cause = z.infer<typeof Cause>;

/** What the search for a slowdown's cause came to. */
export interface Blamed {
  suspects: Suspect[];
  /** Why it found none, or why there may be more. */
  shortfall: string | null;
}

/** The whole interval must be a slowdown, and the estimate one that counts. */
export function isCostly(effect: Effect | null, threshold: number): boolean {
  return sureSignOf(effect) === 'slower' && (effect?.estimate ?? 0) > threshold;
}

export function causeOf({ measurement, ...suspect }: Suspect): Cause | undefined {
  const metric = measurement.metrics.find(({ name }) => name === suspect.metric);
  const effect = metric && slowdownOf(metric, alphaOf(measurement));
  if (!effect || !isCostly(effect, metric.threshold) || objectionTo('slower', metric)) return undefined;
  return { workload: measurement.workload, ...suspect, effect, pairs: metric.rawPairs.length };
}

/** The share of a slowdown's time that is won back by undoing something that causes `effect`. */
export function shareWon(effect: number, slowdown: number): number {
  return (1 - 1 / (1 + effect)) / (1 - 1 / (1 + slowdown));
}
