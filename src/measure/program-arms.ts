import { unique } from '../base/collections.ts';
import type { Effect } from '../stats/judge.ts';
import { LAYOUTS } from '../stats/method.ts';
import { median } from '../stats/quantiles.ts';
import type { Build, Builder } from '../workload/builder.ts';
import type { Footprint } from '../workload/footprint.ts';
import { Rounds } from '../workload/layout/rounds.ts';
import type { ShellExit } from '../workload/shell.ts';
import { alphaOf, blindnessOf, directionOf, slowdownOf } from './comparison.ts';
import type { MeasuredMetric } from './effect.ts';
import { Gauges } from './gauges.ts';
import type { ProgramMeasurement } from './measurement.ts';
import { ARMS, type Arm, type Pair } from './metric.ts';
import type { Arms } from './pairs.ts';
import type { SeparationProbe } from './separation.ts';

export interface ProgramArmOptions {
  label: string;
  gateSize: number;
  /** Sampled between the pairs of a threaded program. */
  probe?: SeparationProbe;
  /** Whether these effects, one for each metric, are enough. By default each must be slower, faster or the same. */
  isEnough?: (effects: readonly (MeasuredMetric & { effect: Effect | null })[]) => boolean;
}

/** A later run is called a hang when it takes this many times as long as the first ones, and this many seconds. */
const HANG = 10;

/** Two builds of the user's program. */
export class ProgramArms implements Arms<ShellExit> {
  readonly label: string;
  readonly metrics: ProgramMeasurement['metrics'];
  readonly caveats: string[];
  /** What the runs so far have used. */
  cpuSeconds = 0;
  private readonly rounds = new Rounds();
  private readonly gauges: Gauges;
  private readonly peaks: Record<Arm, number[]>;
  private pairs = 0;

  constructor(
    private readonly builder: Builder,
    private readonly builds: Record<Arm, Build>,
    private readonly options: ProgramArmOptions,
  ) {
    this.label = options.label;
    this.gauges = new Gauges(builder.workload, builds);
    this.metrics = this.gauges.metrics;
    const ofBuilds = ARMS.flatMap((arm) => builds[arm].caveats);
    this.caveats = unique([...this.gauges.caveats, ...ofBuilds]).slice(0, 20);
    this.peaks = { treatment: [builds.treatment.trial.peakBytes], control: [builds.control.trial.peakBytes] };
  }

  get footprint(): Footprint {
    const [treatment, control] = ARMS.map((arm) => this.builds[arm].trial.programBytes);
    return {
      peakMemory: { treatment: median(this.peaks.treatment), control: median(this.peaks.control) },
      programSize: treatment && control ? { treatment, control } : null,
    };
  }

  /** When a run is called a hang. */
  get hangSeconds(): number {
    return HANG * Math.max(1, ...ARMS.map((arm) => this.builds[arm].trial.seconds));
  }

  async beforePair(): Promise<void> {
    // Often at first, since a verdict may take only ten pairs.
    if (this.pairs % (this.pairs < 2 * LAYOUTS ? 4 : 2 * LAYOUTS) === 0) await this.options.probe?.sample();
  }

  async runArm(arm: Arm, seed: number): Promise<ShellExit> {
    const build = this.builds[arm];
    const exit = await this.builder.run(build, this.hangSeconds, {
      index: this.rounds.layoutOf(this.pairs),
      seed,
    });
    this.cpuSeconds += exit.cpuSeconds;
    this.peaks[arm].push(exit.peakBytes);
    return exit;
  }

  guardPair(first: Arm, runs: Record<Arm, ShellExit>): Pair[] {
    return this.gauges.add(runs, {
      first,
      disturbed: false,
      placement: this.rounds.layoutOf(this.pairs++),
    });
  }

  effects(): (Effect | null)[] {
    const alpha = alphaOf({ metrics: this.metrics, gateSize: this.options.gateSize });
    return this.metrics.map((metric) => slowdownOf(metric, alpha));
  }

  isAnswered(): boolean {
    const effects = this.effects();
    const live = this.metrics.flatMap((metric, index) =>
      metric.failure ? [] : { ...metric, effect: effects[index] ?? null },
    );
    const isHopeless = (metric: ProgramMeasurement['metrics'][number]): boolean =>
      metric.rawPairs.length >= 30 && blindnessOf(metric) !== undefined;
    if (this.options.isEnough) return this.options.isEnough(live) || live.every(isHopeless);
    return live.every((metric) => directionOf(metric.effect, metric.threshold) || isHopeless(metric));
  }
}
