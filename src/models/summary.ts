import * as z from 'zod';
import { EffectSchema } from '../measure/metric.ts';
import { PERCENTILES, VERDICTS } from '../stats/method.ts';
import { ClassName } from './experiment.ts';
import { MAX_PARTS } from './hazards/hazard.ts';
import type { Judgement, Result } from './result.ts';

const Summary = z.object({
  verdict: z.enum([...VERDICTS, 'error']),
  effect: EffectSchema.nullable(),
  costNs: z.number().nullable(),
});

/** A result without its raw data: what the store keeps and a comment shows. */
export const ResultSummary = Summary.extend({
  reason: z.string(),
  percentile: z.enum(PERCENTILES),
  pairs: z.int(),
  evidence: z.number(),
  parts: z.array(Summary.extend({ hazardClass: ClassName })).max(MAX_PARTS),
  wholeOverSum: z.number().nullable(),
});
export type ResultSummary = z.infer<typeof ResultSummary>;

export function summariseResult(result: Result): ResultSummary {
  const { reason, percentile, pairs } = result;
  return {
    ...summarise(result),
    reason,
    percentile,
    pairs,
    evidence: Math.min(result.evidence, 1e30),
    parts: result.parts.map((part) => ({ ...summarise(part), hazardClass: part.hazardClass })),
    wholeOverSum: round(result.wholeOverSum),
  };
}

function round<T extends number | null>(value: T): number | T {
  return value === null ? value : Number(value.toPrecision(4));
}

function summarise({ verdict, effect, costNs }: Judgement): z.infer<typeof Summary> {
  return {
    verdict,
    effect: effect && { estimate: round(effect.estimate), low: round(effect.low), high: round(effect.high) },
    costNs,
  };
}

export function isDecided({ verdict }: { verdict: string }): boolean {
  return verdict === 'confirmed' || verdict === 'refuted';
}
