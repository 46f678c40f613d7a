import * as z from 'zod';
import { ExperimentId } from '../models/experiment.ts';
import { Measurement } from '../models/measurement.ts';
import type { Result } from '../models/result.ts';
import { ResultSummary, summariseResult } from '../models/summary.ts';

/** An experiment's outcome on one kind of runner. */
export const Answer = ResultSummary.extend({
  experimentId: ExperimentId,
  runner: z.string(),
  cpuFamily: z.string(),
  /** Settled by earlier runs, and not measured now. */
  reused: z.boolean(),
  counters: Measurement.shape.counters,
  notes: Measurement.shape.notes,
});
export type Answer = z.infer<typeof Answer>;

export function answerOf(result: Result, runner = ''): Answer {
  const { experimentId, host, counters, notes } = result;
  return {
    ...summariseResult(result),
    experimentId,
    runner,
    cpuFamily: host.cpuFamily,
    reused: false,
    counters,
    notes,
  };
}

export function reusedAnswer(
  outcome: ResultSummary,
  experimentId: string,
  cpuFamily: string,
  runner = '',
): Answer {
  return { ...outcome, experimentId, runner, cpuFamily, reused: true, counters: [], notes: [] };
}
