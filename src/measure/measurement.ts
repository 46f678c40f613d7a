import * as z from 'zod';
import { Host } from '../host/host.ts';
import { LAYOUTS } from '../stats/method.ts';
import { MAX_PAIRS } from '../stats/power.ts';
import { Footprint } from '../workload/footprint.ts';
import { WorkloadName } from '../workload/workload.ts';
import { ARMS } from './metric.ts';

// What was observed of two trees, with no verdict in it: whoever reads it judges it again.

const Text = z.string().max(4000);
const Value = z.number().positive();
/** A harness may have more, but each one widens the intervals of all. */
export const MAX_METRICS = 200;

export const ProgramMeasurement = z.object({
  workload: WorkloadName,
  startedAt: z.iso.datetime(),
  cpu: Text,
  cpuFamily: Host.shape.cpuFamily,
  /** Time spent on the pairs. */
  seconds: z.number().min(0),
  /** How long the warm-up pair took. */
  pairSeconds: z.number().min(0),
  /** How many measurements like this one share its chance of a false verdict. */
  gateSize: z.int().min(1).max(1e6),
  metrics: z
    .array(
      z.object({
        name: Text,
        unit: Text,
        better: z.enum(['lower', 'higher']),
        threshold: z.number().min(0.001).lt(1),
        /** The coarsest that the output rounded it, as a share of its value. */
        rounding: z.number().min(0),
        /** Its place among the workload's metrics. */
        choice: z.int().min(0).optional(),
        /** A count of bytes, which may well be the same in every run. */
        isExact: z.boolean().optional(),
        /** Why it cannot show that nothing changed. */
        doubt: Text.optional(),
        /** Another cost of the same runs, which a verdict must not contradict. */
        witness: z.object({ name: Text, slowdown: z.number() }).optional(),
        /** Its benchmark failed in one arm, so it has no pairs. */
        failure: z.object({ arm: z.enum(ARMS), words: Text }).optional(),
        rawPairs: z
          .array(
            z.object({
              first: z.enum(ARMS),
              treatment: Value,
              control: Value,
              disturbed: z.boolean(),
              /** Absent where each run drew its own layout. Such pairs are judged by their median. */
              placement: z.int().min(0).lt(LAYOUTS).optional(),
            }),
          )
          .max(MAX_PAIRS),
      }),
    )
    .min(1)
    .max(MAX_METRICS),
  footprint: Footprint.optional(),
  /** Both arms run the same code on the same files, so nothing was timed. */
  identical: z.boolean().optional(),
  /** The time for a cache line to pass between the cores during the pairs. Null for a program with one thread. */
  separationNs: z.number().min(0).nullable().optional(),
  /** The seconds of timing that were allowed, and whether the whole command's deadline came before they were up. */
  budget: z.object({ seconds: z.number().min(0), cutByDeadline: z.boolean() }).optional(),
  /** Why this host could have hidden a difference. */
  confound: Text.nullable(),
  /** What limits any verdict, such as a layout that could not be varied. */
  caveats: z.array(Text).max(20),
});
export type ProgramMeasurement = z.infer<typeof ProgramMeasurement>;
