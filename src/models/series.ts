import { sum } from '../base/collections.ts';
import { ARMS, type Arm } from '../measure/metric.ts';
import { Stop } from '../measure/stop.ts';
import { CURVE, type CurvePoint, type Percentile, shareBelow } from '../stats/method.ts';
import { type Histogram, median, pool, quantile } from '../stats/quantiles.ts';
import { parseReport, type Timings } from './harness.ts';
import type { ModelPair, Series } from './measurement.ts';

/** Every thread must be running for this share of a process. A short absence costs a tail percentile nothing. */
const LEAST_PRESENCE = 0.6;
/** No CPU does an operation faster; an arm that seems to has been optimised away. */
const FASTEST_NS = 0.05;

/** Two threads that each fill a core halve each other's speed when it is the same core. */
const SIBLING_CROWDING = 1.4;

export function isDisturbed({ threads }: Timings): boolean {
  return threads.some(({ presence }) => presence < LEAST_PRESENCE);
}

export function isOnOneCore({ threads }: Timings): boolean {
  return threads.some(({ crowding }) => crowding > SIBLING_CROWDING);
}

/** The ns that a line takes to reach each other thread from the first, whose own figure is 0. */
export function transfersOf({ threads }: Timings): number[] {
  return threads.flatMap(({ transferNs }) => transferNs || []);
}

export interface Process {
  layout: number;
  timings: Timings;
}

/** Checks each pair of processes against the guards, and keeps what the verdict needs. */
export class SeriesRecorder {
  readonly pairs: ModelPair[] = [];
  private readonly histograms: Record<Arm, Histogram[]> = { treatment: [], control: [] };
  private readonly transfersNs: number[] = [];
  private pairsOnOneCore = 0;
  private last?: Timings;

  constructor(private readonly percentile: Percentile) {}

  add(first: Arm, processes: Record<Arm, Process>): ModelPair {
    guard(processes.treatment.timings, processes.control.timings);
    const summarise = ({ layout, timings }: Process): ModelPair[Arm] => ({
      ns: perOperation(quantile(timings.histogram, shareBelow(this.percentile)), timings.batch),
      medianNs: perOperation(quantile(timings.histogram, 0.5), timings.batch),
      layout,
    });
    const disturbed = ARMS.some((arm) => isDisturbed(processes[arm].timings));
    const pair = {
      first,
      treatment: summarise(processes.treatment),
      control: summarise(processes.control),
      disturbed,
    };
    this.pairs.push(pair);
    if (!disturbed) for (const arm of ARMS) this.histograms[arm].push(processes[arm].timings.histogram);
    this.transfersNs.push(...ARMS.flatMap((arm) => transfersOf(processes[arm].timings)));
    if (ARMS.some((arm) => isOnOneCore(processes[arm].timings))) this.pairsOnOneCore++;
    this.last = processes.control.timings;
    return pair;
  }

  finish(seconds: number, stop?: Stop): Series {
    const { transfersNs, pairsOnOneCore } = this;
    const measured = this.histograms.control.length > 0;
    return {
      percentile: this.percentile,
      batch: this.last?.batch ?? 0,
      samples: this.samples(),
      clockStepNs: this.last?.clockStepNs ?? 0,
      seconds: Number(seconds.toFixed(3)),
      rawPairs: this.pairs,
      latency: measured ? { treatment: this.curveOf('treatment'), control: this.curveOf('control') } : null,
      separation:
        transfersNs.length > 0 ? { transferNs: Math.round(median(transfersNs)), pairsOnOneCore } : null,
      stopped: stop ? { kind: stop.kind, reason: stop.message } : null,
    };
  }

  private samples(): number {
    return sum(this.last?.histogram.map(([, count]) => count) ?? []);
  }

  /** The median process's, up to the primary percentile. One process has too few samples past it, so there they are pooled. */
  private curveOf(arm: Arm): Record<CurvePoint, number> {
    const histograms = this.histograms[arm];
    const pooled = pool(histograms);
    let floor = 0;
    const points = CURVE.map((point) => {
      const share = shareBelow(point);
      const ns =
        share > shareBelow(this.percentile)
          ? quantile(pooled, share)
          : median(histograms.map((each) => quantile(each, share)));
      floor = Math.max(floor, ns);
      return [point, perOperation(floor, this.last?.batch ?? 1)];
    });
    return Object.fromEntries(points);
  }
}

function perOperation(batchNs: number, batch: number): number {
  return Number((batchNs / batch).toPrecision(6));
}

function guard(treatment: Timings, control: Timings): void {
  if (treatment.checksum !== control.checksum) {
    throw new Stop(
      'confounded',
      'The arms did different work: their checksums differ. Both must compute the same result.',
    );
  }
  for (const { threads, histogram, batch } of [treatment, control]) {
    if (!threads.every(({ pinned }) => pinned)) {
      throw new Stop(
        'confounded',
        'A thread did not stay pinned to its core. Stop whatever resets CPU affinity on this host.',
      );
    }
    if (!(quantile(histogram, 0.5) / batch >= FASTEST_NS)) {
      throw new Stop(
        'confounded',
        "An arm's operations take no time, so the compiler has removed them. Make run() return their result.",
      );
    }
  }
}

/** 0 for a process that was disturbed or did not finish: without its second thread, it would count no mechanism. */
export function operationsIn(stdout: string): number {
  try {
    const timings = parseReport(stdout, 'counted');
    return isDisturbed(timings) ? 0 : sum(timings.threads.map(({ operations }) => operations));
  } catch (error) {
    if (error instanceof Stop) return 0;
    throw error;
  }
}
