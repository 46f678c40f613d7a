import { tripsGate } from '../stats/judge.ts';
import { type Percentile, samplesNeeded } from '../stats/method.ts';
import { MAX_PAIRS } from '../stats/power.ts';
import { LAYOUTS, type Launcher } from './harness.ts';
import type { Arm, Pair, Series } from './measurement.ts';
import { decidePairs } from './result.ts';
import { type Process, SeriesRecorder } from './series.ts';
import { Stop } from './stop.ts';

export interface PairOptions {
  /** The arm that stands as the treatment. */
  arm: string;
  percentile: Percentile;
  budgetSeconds: number;
  /** How many experiments a gate covers. A confirmation is pursued until it holds among them all. */
  gateSize: number;
  onPair?: (pairs: readonly Pair[]) => void;
  random?: () => number;
}

/** Starting a process costs about this much, so a shorter one saves little. */
const PROCESS_NS = 6e6;
const HANG_SECONDS = 10;
/** After this many pairs, a host that disturbs most of them is not going to quieten. */
const PATIENCE = 30;

/** Times pairs of fresh processes until the verdict is known, a guard fails or the budget runs out. */
export async function runPairs(launch: Launcher, options: PairOptions): Promise<Series> {
  const { percentile, random = Math.random } = options;
  const recorder = new SeriesRecorder(percentile);
  const started = performance.now();
  const elapsed = (): number => (performance.now() - started) / 1000;
  try {
    const size = await sizeRuns(launch, options);
    const run = async (arm: Arm, seed: number): Promise<Process> => {
      const layout = Math.floor(random() * LAYOUTS);
      return {
        layout,
        timings: await launch({ ...size, arm: arm === 'control' ? arm : options.arm, layout, seed }),
      };
    };
    do {
      const seed = 1 + Math.floor(random() * 2 ** 31);
      if (random() < 0.5)
        recorder.add('treatment', {
          treatment: await run('treatment', seed),
          control: await run('control', seed),
        });
      else
        recorder.add('control', {
          control: await run('control', seed),
          treatment: await run('treatment', seed),
        });
      options.onPair?.(recorder.pairs);
    } while (!isFinished(recorder.pairs, options.gateSize) && elapsed() < options.budgetSeconds);
    return recorder.finish(elapsed());
  } catch (error) {
    if (error instanceof Stop) return recorder.finish(elapsed(), error);
    throw error;
  }
}

/** One batch for both arms, long enough for the faster; samples enough for the percentile. */
async function sizeRuns(
  launch: Launcher,
  { arm, percentile }: PairOptions,
): Promise<{ batch: number; samples: number; seconds: number }> {
  const probe = { layout: 0, seed: 1, batch: 0, samples: 0, seconds: HANG_SECONDS };
  const pilots = [await launch({ ...probe, arm }), await launch({ ...probe, arm: 'control' })];
  const batch = Math.max(...pilots.map((pilot) => pilot.batch));
  const slowestNs = batch * Math.max(...pilots.map((pilot) => pilot.batchNs / pilot.batch));
  const samples = Math.max(samplesNeeded(percentile), Math.round(PROCESS_NS / slowestNs));
  return { batch, samples, seconds: HANG_SECONDS + (50 * samples * slowestNs) / 1e9 };
}

function isFinished(pairs: readonly Pair[], gateSize: number): boolean {
  const { verdict, evidence } = decidePairs(pairs);
  const hopeless =
    pairs.length >= PATIENCE && pairs.filter(({ disturbed }) => disturbed).length > pairs.length / 2;
  return (
    verdict === 'refuted' ||
    (verdict === 'confirmed' && tripsGate(evidence, gateSize)) ||
    hopeless ||
    pairs.length >= MAX_PAIRS
  );
}
