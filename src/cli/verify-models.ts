import { join } from 'node:path';
import { type Assessment, assess } from '../assessment/assess.ts';
import { assignmentsFor, needsMeasuring, queueOf } from '../assessment/queue.ts';
import { recordOf } from '../assessment/record.ts';
import { type Bench, labelsByReuse } from '../calibration/reuse.ts';
import type { Sku } from '../host/cpus.ts';
import { cpuFamilyOf } from '../host/host.ts';
import { systemAt } from '../host/system.ts';
import type { MeasureOptions } from '../measure/session.ts';
import { type Bundle, writeBundle } from '../models/bundle-disk.ts';
import { hostFor, measureBundles } from '../models/bundle-run.ts';
import { type BundleSpec, bundleSpecsOf, type Hypothesis } from '../models/hypothesis.ts';
import type { Result } from '../models/result.ts';
import { isDecided } from '../models/summary.ts';
import { withScratch } from '../os/files.ts';
import { type Observation, toolchainOf } from '../store/observation.ts';
import type { Store } from '../store/store.ts';
import { warn } from './io.ts';
import { untilInterrupted } from './measuring.ts';

export interface ModelTask {
  hypotheses: readonly Hypothesis[];
  /** The experiments to measure if they lack an answer; by default all. */
  wanted?: ReadonlySet<string>;
  heat?: ReadonlyMap<string, number>;
  store: Store;
  oldest: number;
  remeasure: boolean;
  sku: Sku;
  /** Where the bundles go. */
  output: string;
}

export interface ModelOutcome extends Pick<Assessment, 'items' | 'experiments' | 'answers'> {
  results: Result[];
  observations: Observation[];
  /** What ended the measuring early. It is for the caller to throw, once what had finished is stored. */
  failure?: unknown;
}

/** Writes the models' bundles, and measures those that the store has not settled. */
export async function verifyWithModels(
  task: ModelTask,
  measuring: MeasureOptions & { signal: AbortSignal },
): Promise<ModelOutcome> {
  const { hypotheses, wanted, store, oldest, remeasure } = task;
  const results: Result[] = [];
  return withScratch(async (scratch) => {
    const specs = bundleSpecsOf(hypotheses).filter(({ experiment }) => wanted?.has(experiment.id) ?? true);
    const bundles = specs.flatMap((spec) => pristineBundle(spec, task.sku, [task.output, scratch]) ?? []);
    const bench = store.length > 0 && !remeasure ? await benchHere(bundles) : undefined;
    const memory = {
      store,
      runners: [{ name: '', bench }],
      cpuFamilies: [cpuFamilyOf(systemAt())],
      oldest,
      percentile: measuring.percentile,
    };
    const assessment = assess(hypotheses, memory, task.heat);
    const { items, experiments } = assessment;
    // Beside a workload, a model only gives an estimate, so one that stays undecided is not tried for ever.
    const queue = remeasure ? assignmentsFor(items, ['']) : needsMeasuring(assessment, { onDemand: !wanted });
    const queued = queue.flatMap(({ experimentId }) =>
      bundles.filter(({ experiment }) => experiment.id === experimentId),
    );
    const measure = (): Promise<void> =>
      measureBundles(
        measuring.signal.aborted ? [] : queued,
        measuring,
        (result) => void results.push(result),
      );
    const failure = await untilInterrupted(measuring.signal, measure).catch((error) => error);

    const recorded = recordOf(
      items,
      results.map((result) => ({ runner: '', result })),
    );
    const order = queueOf(items);
    const answers = [
      ...assessment.answers.filter((answer) => wanted || isDecided(answer)),
      ...recorded.answers,
    ].sort((a, b) => order.indexOf(a.experimentId) - order.indexOf(b.experimentId));
    return {
      items,
      experiments,
      answers,
      results,
      observations: [...recorded.observations, ...labelsByReuse(store, answers, items)],
      failure,
    };
  });
}

/** A verdict on a scan must come from the model of it, so a bundle that somebody has edited is passed over. */
function pristineBundle(spec: BundleSpec, sku: Sku, [output, scratch]: [string, string]): Bundle | null {
  const bundle = writeBundle(output, spec, sku);
  if (bundle) return bundle;
  warn(
    `${join(output, spec.experiment.id)} has been edited, so a fresh copy is measured. Measure yours with \`hazlab run\`.`,
  );
  return writeBundle(scratch, spec, sku);
}

/** Unedited bundles share their Makefile, so any one gives the flags of all. */
async function benchHere([bundle]: readonly Bundle[]): Promise<Bench | undefined> {
  const host = bundle && (await hostFor(bundle));
  return host && { cpuFamily: host.cpuFamily, toolchain: toolchainOf(host) };
}
