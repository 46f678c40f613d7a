import { unique } from '../base/collections.ts';
import { median } from '../stats/quantiles.ts';
import { clip, list } from '../text/words.ts';
import type { Build } from '../workload/builder.ts';
import { directionFor } from '../workload/metrics/direction.ts';
import { figuresIn, MAY_BE_TIMED, suggestionsFor } from '../workload/metrics/figures.ts';
import { readPattern } from '../workload/metrics/pattern.ts';
import { type Metrics, type Run, readMetrics, textOfRun, WALL_TIME } from '../workload/metrics/read.ts';
import type { Reading } from '../workload/metrics/reading.ts';
import { betterIn, factorBetween, type Unit } from '../workload/metrics/units.ts';
import { lastWords } from '../workload/shell.ts';
import { metricsOf, type Workload, WorkloadFailure } from '../workload/workload.ts';
import type { MeasuredMetric } from './effect.ts';
import { MAX_METRICS } from './measurement.ts';
import { ARMS, type Arm, type Pair } from './metric.ts';

/** Reads the metrics that two builds share from each pair of their runs, in the units of the first. */
export class Gauges {
  readonly metrics: MeasuredMetric[];
  readonly caveats: string[] = [];
  private readonly units = new Map<string, Unit>();
  /** By metric, the ratio of its witness in each pair. */
  private readonly witnessed = new Map<MeasuredMetric, number[]>();
  /** Finds the program's own figure, where the wall time is only assumed. */
  private ownFigure?: string;

  constructor(
    private readonly workload: Workload,
    private readonly builds: Record<Arm, Pick<Build, 'name' | 'trial'>>,
  ) {
    const [ours, theirs] = ARMS.map((arm) => readMetrics(builds[arm].trial, workload, builds[arm].name)) as [
      Metrics,
      Metrics,
    ];
    const has = ({ readings }: Metrics, name: string): boolean => readings.some((each) => each.name === name);
    const all = [...ours.readings, ...theirs.readings.filter(({ name }) => !has(ours, name))];
    const lone = all.map(({ name }) => name).filter((name) => !has(ours, name) || !has(theirs, name));
    if (lone.length === all.length)
      throw new WorkloadFailure(
        'run',
        null,
        `The two trees have no benchmark in common: each has only ${clip(list(lone), 300)}. Keep the names the same.`,
      );
    if (all.length > MAX_METRICS)
      throw new WorkloadFailure(
        'run',
        null,
        `The run has ${all.length} benchmarks, and at most ${MAX_METRICS} are compared. Filter them, or name one as the metric.`,
      );
    const missing = lone.filter((name) => !whyFailed(ours, name) && !whyFailed(theirs, name));
    this.metrics = all.filter(({ name }) => !missing.includes(name)).map((reading) => this.open(reading));
    for (const metric of this.metrics) this.noteFailures(metric, { treatment: ours, control: theirs });
    this.caveats.push(
      ...(missing.length > 0
        ? [`Only one tree has ${clip(list(missing), 300)}, so that is not compared.`]
        : []),
      ...[...ours.failures]
        .filter(([name]) => theirs.failures.has(name))
        .map(([, why]) => `${why} That is so in both trees, so it is not compared.`),
    );
  }

  private open(reading: Metrics['readings'][number]): MeasuredMetric {
    const { name, unit, choice, isExact } = reading;
    const chosen = metricsOf(this.workload)[choice];
    const { better, caveat } = directionFor(reading, chosen?.better);
    const figures =
      name === WALL_TIME && chosen?.metric === undefined
        ? figuresIn(textOfRun(this.builds.control.trial))
        : [];
    this.ownFigure ??= figures[0]?.pattern;
    this.units.set(name, unit);
    this.caveats.push(...[caveat ?? [], reading.caveat ?? []].flat());
    return {
      ...{ name, unit: unit.text, better, choice, rounding: 0, rawPairs: [] },
      threshold: chosen?.['min-effect'] ?? this.workload['min-effect'],
      ...(isExact && { isExact }),
      ...(figures.length > 0 && { doubt: clip(`${MAY_BE_TIMED} ${suggestionsFor(figures)}`, 3000) }),
    };
  }

  /** A benchmark that has failed once gets no verdict, and the others go on. */
  private noteFailures(metric: MeasuredMetric, read: Record<Arm, Metrics>): void {
    for (const arm of ARMS) {
      const why = !metric.failure && whyFailed(read[arm], metric.name);
      if (why)
        Object.assign(metric, {
          rawPairs: [],
          failure: { arm, words: `In ${this.builds[arm].name}: ${why}` },
        });
    }
  }

  /** Adds a pair of runs, and gives its values for the metrics that are still measured. */
  add(runs: Record<Arm, Run>, pair: Omit<Pair, Arm>): Pair[] {
    const read = (arm: Arm): Metrics => readMetrics(runs[arm], this.workload, this.builds[arm].name);
    const both = { treatment: read('treatment'), control: read('control') };
    return this.metrics.map((metric) => {
      this.noteFailures(metric, both);
      if (metric.failure) return { ...pair, treatment: 1, control: 1 };
      const [treatment, control] = ARMS.map((arm) => this.readingOf(metric, both[arm], runs[arm], arm)) as [
        Reading,
        Reading,
      ];
      if (treatment.witness && control.witness) {
        const ratios = [...(this.witnessed.get(metric) ?? []), treatment.witness.cost / control.witness.cost];
        this.witnessed.set(metric, ratios);
        metric.witness = { name: control.witness.name, slowdown: median(ratios) - 1 };
      }
      const values = { ...pair, treatment: treatment.value, control: control.value };
      metric.rawPairs.push(values);
      return values;
    });
  }

  private readingOf(metric: MeasuredMetric, { readings }: Metrics, run: Run, arm: Arm): Reading {
    const [reading, unit] = [readings.find(({ name }) => name === metric.name), this.units.get(metric.name)];
    if (!reading || reading.unit.base !== unit?.base) {
      const fault = reading
        ? `came in "${reading.unit.text}" after "${metric.unit}", and one cannot be converted to the other. Print it in one unit`
        : 'was missing from a later run. Print it in every run';
      throw new WorkloadFailure(
        'run',
        this.builds[arm].name,
        `The metric "${metric.name}" ${fault}. The run of ${this.builds[arm].name} printed:\n${lastWords(run)}`,
      );
    }
    metric.rounding = Math.max(metric.rounding, reading.step / reading.value);
    const value = reading.value * factorBetween(reading.unit, unit);
    return {
      ...reading,
      value,
      witness: reading.witness ?? (metric.doubt ? this.witnessIn(run) : undefined),
    };
  }

  private witnessIn(run: Run): Reading['witness'] {
    const own = this.ownFigure === undefined ? '' : readPattern(textOfRun(run), this.ownFigure);
    const better = typeof own === 'string' ? undefined : betterIn(own.unit);
    if (typeof own === 'string' || !better || !(own.value > 0)) return undefined;
    return {
      name: `its own figure, ${own.name},`,
      cost: (own.value * own.unit.scale) ** (better === 'lower' ? 1 : -1),
    };
  }
}

/** A counter's name starts with its benchmark's. */
function whyFailed({ failures, readings }: Metrics, name: string): string | undefined {
  if (readings.some((each) => each.name === name)) return undefined;
  return [...failures].find(([failed]) => name === failed || name.startsWith(`${failed} `))?.[1];
}

/** Why a change breaks a benchmark that the original runs, if it does. */
export function newFailure(
  workload: Workload,
  original: Pick<Build, 'name' | 'trial'>,
  changed: Pick<Build, 'name' | 'trial'>,
): string | undefined {
  const [before, after] = [original, changed].map(
    ({ trial, name }) => readMetrics(trial, workload, name).failures,
  );
  return unique([...(after ?? [])].flatMap(([name, why]) => (before?.has(name) ? [] : why)))[0];
}
