import { type Arm, decidePairs, type Metric, type Pair } from '../measure/metric.ts';
import type { Arms, TimedPairs } from '../measure/pairs.ts';
import { type Effect, tripsGate } from '../stats/judge.ts';
import { type Percentile, samplesNeeded } from '../stats/method.ts';
import { LAYOUTS, type Launch, type Launcher } from './harness.ts';
import { latencyAt, type Series, valuesOf } from './measurement.ts';
import { type Process, SeriesRecorder } from './series.ts';

export interface ModelArmOptions {
  label: string;
  /** The program that stands as the treatment: `treatment`, or a part of a compound. */
  arm: string;
  percentile: Percentile;
  /** How many experiments a gate covers. A confirmation is pursued until it holds among them all. */
  gateSize: number;
  random?: () => number;
}

type RunSize = Pick<Launch, 'batch' | 'samples' | 'seconds'>;

/** Starting a process costs about this much, so a shorter one saves little. */
const PROCESS_NS = 6e6;

const HANG_SECONDS = 10;

/** After this many pairs, a host that disturbs most of them is not going to quieten. */
const PATIENCE = 30;

/** One batch for both arms, long enough for the faster; samples enough for the percentile. */
async function sizeRuns(launch: Launcher, { arm, percentile }: ModelArmOptions): Promise<RunSize> {
  const probe = { layout: 0, seed: 1, batch: 0, samples: 0, seconds: HANG_SECONDS };
  const pilots = [await launch({ ...probe, arm }), await launch({ ...probe, arm: 'control' })];
  const batch = Math.max(...pilots.map((pilot) => pilot.batch));
  const slowestNs = batch * Math.max(...pilots.map((pilot) => pilot.batchNs / pilot.batch));
  const samples = Math.max(samplesNeeded(percentile), Math.round(PROCESS_NS / slowestNs));
  return { batch, samples, seconds: HANG_SECONDS + (50 * samples * slowestNs) / 1e9 };
}

/** One of a bundle's programs against its control. */
export class ModelArms implements Arms<Process> {
  readonly label: string;
  readonly metrics: readonly [Metric];
  private readonly recorder: SeriesRecorder;
  private size?: RunSize;

  constructor(
    private readonly launch: Launcher,
    private readonly options: ModelArmOptions,
  ) {
    this.label = options.label;
    this.metrics = [latencyAt(options.percentile)];
    this.recorder = new SeriesRecorder(options.percentile);
  }

  async runArm(arm: Arm, seed: number): Promise<Process> {
    const { random = Math.random } = this.options;
    this.size ??= await sizeRuns(this.launch, this.options);
    const layout = Math.floor(random() * LAYOUTS);
    const program = arm === 'control' ? arm : this.options.arm;
    return { layout, timings: await this.launch({ ...this.size, arm: program, layout, seed }) };
  }

  guardPair(first: Arm, processes: Record<Arm, Process>): Pair[] {
    return [valuesOf(this.recorder.add(first, processes))];
  }

  effects([pairs = []]: readonly (readonly Pair[])[]): (Effect | null)[] {
    return [decidePairs(pairs, this.metrics[0]).effect];
  }

  isAnswered([pairs = []]: readonly (readonly Pair[])[]): boolean {
    const { verdict, evidence } = decidePairs(pairs, this.metrics[0]);
    const hopeless =
      pairs.length >= PATIENCE && pairs.filter(({ disturbed }) => disturbed).length > pairs.length / 2;
    return (
      verdict === 'refuted' ||
      (verdict === 'confirmed' && tripsGate(evidence, this.options.gateSize)) ||
      hopeless
    );
  }

  seriesOf({ seconds, stop }: TimedPairs): Series {
    return this.recorder.finish(seconds, stop);
  }
}
