import type { Effect } from '../stats/judge.ts';
import { MAX_PAIRS } from '../stats/power.ts';
import type { Arm, Metric, Pair } from './metric.ts';
import { Stop } from './stop.ts';

/** Two built arms, ready to be timed against each other. `Run` is whatever one process reports. */
export interface Arms<Run = unknown> {
  /** Names them in a line of progress. */
  label: string;
  metrics: readonly Metric[];
  /** Whatever must not come between the two runs of a pair. */
  beforePair?(): Promise<void>;
  /** Runs one arm in one fresh process. Both processes of a pair get the same seed. */
  runArm(arm: Arm, seed: number): Promise<Run>;
  /** Checks that the two processes can be compared, or throws a Stop. It gives a pair for each metric. */
  guardPair(first: Arm, runs: Record<Arm, Run>): Pair[];
  /** Each metric's slowdown so far. */
  effects(pairs: readonly (readonly Pair[])[]): (Effect | null)[];
  /** Whether more pairs would be wasted. */
  isAnswered(pairs: readonly (readonly Pair[])[]): boolean;
}

export interface TimedPairs {
  /** The pairs of each metric. */
  pairs: Pair[][];
  seconds: number;
  /** What cut the timing short. */
  stop?: Stop;
}

export interface PairOptions {
  budgetSeconds: number;
  onPair?: (sofar: TimedPairs) => void;
  random?: () => number;
}

/** Times pairs of fresh processes, in coin-flip order, until they answer, a guard fails or the budget runs out. */
export async function runPairs<Run>(arms: Arms<Run>, options: PairOptions): Promise<TimedPairs> {
  const { budgetSeconds, onPair, random = Math.random } = options;
  const pairs = arms.metrics.map((): Pair[] => []);
  const started = performance.now();
  const sofar = (): TimedPairs => ({ pairs, seconds: (performance.now() - started) / 1000 });
  try {
    for (let number = 1; number <= MAX_PAIRS; number++) {
      await arms.beforePair?.();
      const seed = 1 + Math.floor(random() * 2 ** 31);
      const first = random() < 0.5 ? 'treatment' : 'control';
      const earlier = await arms.runArm(first, seed);
      const later = await arms.runArm(first === 'control' ? 'treatment' : 'control', seed);
      const runs =
        first === 'control' ? { control: earlier, treatment: later } : { treatment: earlier, control: later };
      for (const [metric, pair] of arms.guardPair(first, runs).entries()) pairs[metric]?.push(pair);
      onPair?.(sofar());
      if (arms.isAnswered(pairs) || sofar().seconds >= budgetSeconds) break;
    }
    return sofar();
  } catch (error) {
    if (error instanceof Stop) return { ...sofar(), stop: error };
    throw error;
  }
}
