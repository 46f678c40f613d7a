import * as z from 'zod';
import { Host } from '../host/host.ts';
import { ARMS, type Metric, type Pair } from '../measure/metric.ts';
import { STOP_KINDS } from '../measure/stop.ts';
import { CURVE, MDE, PERCENTILES, type Percentile } from '../stats/method.ts';
import { MAX_PAIRS } from '../stats/power.ts';
import { Counter } from './counters/collect.ts';
import { ClassName, ExperimentId } from './experiment.ts';
import { MAX_PARTS } from './hazards/hazard.ts';

// What was observed, with no verdict in it: whoever reads a measurement judges it again.

export const RESULT_FORMAT = 1;

const Nanoseconds = z.number().min(1e-6).max(1e15);
const Text = z.string().max(4000);
const inBothArms = <T extends z.ZodType>(value: T): { treatment: T; control: T } => ({
  treatment: value,
  control: value,
});

const ModelPair = z.object({
  first: z.enum(ARMS),
  /** `ns` is the primary percentile. Both figures are per operation. */
  ...inBothArms(z.object({ ns: Nanoseconds, medianNs: Nanoseconds, layout: z.int().min(0) })),
  /** A thread was kept off its core for too long. */
  disturbed: z.boolean(),
});
export type ModelPair = z.infer<typeof ModelPair>;

/** How far apart the threads really were, which on a VM the topology does not say. */
const Separation = z.object({
  /** The median process's time to pass a cache line between them. */
  transferNs: z.number().min(0),
  /** The pairs in which they were SMT siblings. */
  pairsOnOneCore: z.int().min(0),
});

/** One arm against the control. */
export const Series = z.object({
  percentile: z.enum(PERCENTILES),
  /** Operations in a sample. The percentiles are of batches, divided by this. */
  batch: z.int().min(0),
  /** Samples in a process. */
  samples: z.int().min(0),
  clockStepNs: z.number().min(0),
  /** Time spent on the pairs. */
  seconds: z.number().min(0),
  rawPairs: z.array(ModelPair).max(MAX_PAIRS),
  /** Nanoseconds per operation. */
  latency: z.object(inBothArms(z.record(z.enum(CURVE), Nanoseconds))).nullable(),
  /** Null with one thread. */
  separation: Separation.nullable().default(null),
  stopped: z.object({ kind: z.enum(STOP_KINDS), reason: Text }).nullable(),
});
export type Series = z.infer<typeof Series>;

export const Measurement = Series.extend({
  format: z.int().min(1).max(RESULT_FORMAT, 'written by a newer hazlab'),
  experimentId: ExperimentId,
  hazardClass: ClassName,
  template: z.string().regex(/^[0-9a-f]{10}$/),
  edited: z.boolean(),
  startedAt: z.iso.datetime(),
  host: Host,
  cores: z.array(z.int().min(0)).max(256),
  /** Each hazard of a compound alone, against the same control. */
  parts: z.array(Series.extend({ hazardClass: ClassName })).max(MAX_PARTS),
  counters: z.array(Counter).max(100),
  /** What was not collected, and why; what intruded on the cores. */
  notes: z.array(Text).max(20),
});
export type Measurement = z.infer<typeof Measurement>;

export function latencyAt(percentile: Percentile): Metric {
  return { name: `${percentile}_operation_latency_ns`, unit: 'nanoseconds', better: 'lower', threshold: MDE };
}

/** The pair's values at the primary percentile, or at the median. */
export function valuesOf(
  { first, treatment, control, disturbed }: ModelPair,
  at: 'ns' | 'medianNs' = 'ns',
): Pair {
  return { first, treatment: treatment[at], control: control[at], disturbed };
}
