import { unique } from '../../base/collections.ts';
import type { Arm, Pair } from '../../measure/metric.ts';
import { ARMS } from '../../measure/metric.ts';
import type { Arms } from '../../measure/pairs.ts';
import type { Effect } from '../../stats/judge.ts';
import { PLACEMENTS } from '../../stats/method.ts';
import { clip, list } from '../../text/words.ts';
import type { Build, Builder } from './builder.ts';
import { alphaOf, blindnessOf, directionOf, slowdownOf } from './comparison.ts';
import { Rounds } from './layout/rounds.ts';
import type { ProgramMeasurement } from './measurement.ts';
import { MAX_METRICS } from './measurement.ts';
import { readMetrics } from './metrics/read.ts';
import type { Reading } from './metrics/reading.ts';
import type { SeparationProbe } from './separation.ts';
import type { ShellExit } from './shell.ts';
import { lastWords } from './shell.ts';
import { WorkloadFailure } from './workload.ts';

interface ProgramRun {
  build: Build;
  exit: ShellExit;
  readings: Reading[];
}

export interface ProgramArmOptions {
  label: string;
  gateSize: number;
  /** Sampled between the pairs of a threaded program. */
  probe?: SeparationProbe;
  /** Whether these effects, one for each metric, are enough. By default each must be slower, faster or the same. */
  isEnough?: (effects: readonly (Effect | null)[]) => boolean;
}

/** A later run is called a hang when it takes this many times as long as the first ones, and this many seconds. */
const HANG = 10;

/** Two builds of the user's program. */
export class ProgramArms implements Arms<ProgramRun> {
  readonly label: string;
  readonly metrics: ProgramMeasurement['metrics'];
  readonly caveats: string[];
  /** What the runs so far have used. */
  cpuSeconds = 0;
  private readonly rounds = new Rounds();
  private pairs = 0;

  constructor(
    private readonly builder: Builder,
    private readonly builds: Record<Arm, Build>,
    private readonly options: ProgramArmOptions,
  ) {
    const { workload } = builder;
    const [ours = [], theirs = []] = ARMS.map((arm) =>
      readMetrics(builds[arm].trial, workload.metric, builds[arm].name),
    );
    const shared = ours.filter(({ name }) => theirs.some((other) => other.name === name));
    const lone = [...ours, ...theirs]
      .map(({ name }) => name)
      .filter((name) => !shared.some((each) => each.name === name));
    if (shared.length === 0)
      throw new WorkloadFailure(
        'run',
        `The two trees have no benchmark in common: each has only ${clip(list(lone), 300)}. Keep the names the same.`,
      );
    if (shared.length > MAX_METRICS)
      throw new WorkloadFailure(
        'run',
        `The run has ${shared.length} benchmarks, and at most ${MAX_METRICS} are compared. Filter them, or name one as the metric.`,
      );
    this.label = options.label;
    this.metrics = shared.map(({ name, unit, better }) => ({
      name,
      unit,
      better: workload.better ?? better ?? 'lower',
      threshold: workload['min-effect'],
      rounding: 0,
      rawPairs: [],
    }));
    const rate = shared.find(({ unit, better }) => !better && /\/s(ec(ond)?)?$|per.sec|ops$/i.test(unit));
    this.caveats = unique([
      ...(rate && !workload.better
        ? [
            `The metric is in ${rate.unit}, yet lower is taken to be better. If more is better, set \`better\` to higher.`,
          ]
        : []),
      ...(lone.length > 0 ? [`Only one tree has ${clip(list(lone), 300)}, so that is not compared.`] : []),
      ...ARMS.flatMap((arm) => builds[arm].caveats),
    ]).slice(0, 20);
  }

  /** When a run is called a hang. */
  get hangSeconds(): number {
    return HANG * Math.max(1, ...ARMS.map((arm) => this.builds[arm].trial.seconds));
  }

  async beforePair(): Promise<void> {
    // Often at first, since a verdict may take only ten pairs.
    if (this.pairs % (this.pairs < 2 * PLACEMENTS ? 4 : 2 * PLACEMENTS) === 0)
      await this.options.probe?.sample();
  }

  async runArm(arm: Arm, seed: number): Promise<ProgramRun> {
    const build = this.builds[arm];
    const exit = await this.builder.run(build, this.hangSeconds, {
      placement: this.rounds.placementOf(this.pairs),
      seed,
    });
    this.cpuSeconds += exit.cpuSeconds;
    return { build, exit, readings: readMetrics(exit, this.builder.workload.metric, build.name) };
  }

  guardPair(first: Arm, runs: Record<Arm, ProgramRun>): Pair[] {
    const placement = this.rounds.placementOf(this.pairs++);
    return this.metrics.map((metric) => {
      const read = ({ build, exit, readings }: ProgramRun): number => {
        const reading = readings.find(({ name }) => name === metric.name);
        if (reading?.unit !== metric.unit) {
          const fault = reading
            ? `came in "${reading.unit}" after "${metric.unit}". Print it in one unit`
            : 'was missing from a later run. Print it in every run';
          throw new WorkloadFailure(
            'run',
            `The metric "${metric.name}" ${fault}. The run of ${build.name} printed:\n${lastWords(exit)}`,
          );
        }
        metric.rounding = Math.max(metric.rounding, reading.step / reading.value);
        return reading.value;
      };
      const pair = {
        first,
        treatment: read(runs.treatment),
        control: read(runs.control),
        disturbed: false,
        placement,
      };
      metric.rawPairs.push(pair);
      return pair;
    });
  }

  effects(): (Effect | null)[] {
    const alpha = alphaOf({ metrics: this.metrics, gateSize: this.options.gateSize });
    return this.metrics.map((metric) => slowdownOf(metric, alpha));
  }

  isAnswered(): boolean {
    const effects = this.effects();
    const isHopeless = (metric: ProgramMeasurement['metrics'][number]): boolean =>
      metric.rawPairs.length >= 30 && blindnessOf(metric) !== undefined;
    if (this.options.isEnough) return this.options.isEnough(effects) || this.metrics.every(isHopeless);
    return this.metrics.every(
      (metric, index) => directionOf(effects[index] ?? null, metric.threshold) || isHopeless(metric),
    );
  }
}
