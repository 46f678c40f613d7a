import { join } from 'node:path';
import { type Bundle, isEdited } from '../experiment/bundle-disk.ts';
import { skuOf } from '../experiment/cpus.ts';
import { hazardsOf, threadsOf } from '../experiment/experiment.ts';
import { planOf } from '../experiment/plan.ts';
import { partArms } from '../experiment/sources.ts';
import { withLock } from '../lock.ts';
import type { Task } from '../perf/sched.ts';
import type { Effect } from '../stats/judge.ts';
import type { Percentile } from '../stats/method.ts';
import { build, findToolchain, flagsOf, type Toolchain } from './build.ts';
import { perUse } from './bursts.ts';
import { clearRecordings, collect, type Evidence } from './counters.ts';
import { commandOf, launcherOf } from './harness.ts';
import { cpuIdOf, type Host, probeHost } from './host.ts';
import { ARMS, type Measurement, type Pair, type Series } from './measurement.ts';
import { runPairs } from './pairs.ts';
import { describeIntruders, Perf } from './perf-access.ts';
import { type Placement, type Preferences, parseCores, place } from './placement.ts';
import { decidePairs, isNoisy, judge, type Result } from './result.ts';
import { identityOf, writeResult } from './results-disk.ts';
import { SeriesRecorder } from './series.ts';
import { Stop } from './stop.ts';
import { systemAt } from './system.ts';
import { busyCpus, readTopology, type Topology } from './topology.ts';

export interface Progress {
  /** Another measurement holds the host. */
  waiting(): void;
  building(experimentId: string): void;
  pair(experimentId: string, arm: string, pairs: number, effect: Effect | null): void;
}

export interface MeasureOptions {
  percentile?: Percentile;
  budgetSeconds?: number;
  cores?: string;
  /** Whether to run perf after the timed pairs. */
  counters?: boolean;
  gateSize?: number;
  signal?: AbortSignal;
  progress?: Progress;
}

/** The bundles' scripts take the same lock. It is not under TMPDIR, which differs between users. */
const HOST_LOCK = '/tmp/hazlab.lock';

/** A rarer percentile needs longer processes. */
export const DEFAULT_BUDGET_SECONDS: Record<Percentile, number> = { p99: 10, 'p99.9': 20, 'p99.99': 60 };

const WATCH_NS = 250e6;

const system = systemAt();

/** Measures on this host, one thing at a time: no build of ours, in any process, overlaps a timed pair. */
export class Session {
  private probed?: Promise<Perf>;

  private constructor(
    readonly toolchain: Toolchain,
    readonly topology: Topology,
    readonly preferences: Preferences,
    private readonly options: MeasureOptions,
  ) {}

  static async open<T>(options: MeasureOptions, work: (session: Session) => Promise<T>): Promise<T> {
    const toolchain = await findToolchain();
    const topology = readTopology(system);
    const cores = options.cores === undefined ? undefined : parseCores(options.cores, topology);
    const start = async (): Promise<T> =>
      work(new Session(toolchain, topology, { cores, busy: await busyCpus(system) }, options));
    return withLock(HOST_LOCK, start, { signal: options.signal, onWait: () => options.progress?.waiting() });
  }

  perf(): Promise<Perf> {
    this.probed ??= Perf.probe(system, this.options.signal);
    return this.probed;
  }

  /** What else runs on a measurement's cores while its control arm runs for a quarter of a second. */
  async watch({ directory }: Bundle, { cores, batch, rawPairs }: Measurement): Promise<Task[] | undefined> {
    const samples = Math.ceil(WATCH_NS / (batch * (rawPairs[0]?.control.medianNs ?? Infinity)));
    return (await this.perf()).intruders(
      cores,
      commandOf({ arm: 'control', layout: 0, seed: 1, batch, samples }, directory, { cores }),
    );
  }

  /** The host as it would measure this bundle. */
  async hostFor(bundle: Bundle, core = 0): Promise<Host> {
    const flags = await flagsOf(bundle.directory, this.options.signal);
    return probeHost(system, core, { ...this.toolchain, flags });
  }

  /** Builds what is on disk, measures it and writes the result into the bundle. */
  async measure(bundle: Bundle): Promise<Result> {
    clearRecordings(join(bundle.directory, 'results'));
    const result = judge(perUse(await this.observe(bundle), bundle.experiment));
    writeResult(bundle, result);
    return result;
  }

  private async observe(bundle: Bundle): Promise<Measurement> {
    const { experiment, directory } = bundle;
    const { signal, progress, budgetSeconds, percentile = bundle.primaryMetric.percentile } = this.options;
    const needs = {
      threads: threadsOf(experiment),
      remoteNode: hazardsOf(experiment).some((hazard) => hazard.needsRemoteNode),
    };
    const placement = place(this.topology, needs, this.preferences);
    const cores = typeof placement === 'string' ? [] : placement.cores;
    const setting = {
      ...identityOf(bundle),
      edited: isEdited(bundle),
      startedAt: new Date().toISOString(),
      host: await this.hostFor(bundle, cores[0]),
      cores,
      parts: [],
      counters: [],
      notes: [],
    };
    // Once the arms are edited, the parts are no longer parts of them.
    const parts = setting.edited ? [] : partArms(experiment);
    try {
      if (typeof placement === 'string') throw new Stop('unmeasurable', placement);
      progress?.building(experiment.id);
      await build(directory, [...ARMS, ...parts], this.toolchain, setting.host.flags, signal);
    } catch (error) {
      if (!(error instanceof Stop)) throw error;
      return { ...setting, ...new SeriesRecorder(percentile).finish(0, error) };
    }

    const launch = launcherOf(directory, placement, signal);
    let secondsLeft = budgetSeconds ?? DEFAULT_BUDGET_SECONDS[percentile];
    const time = async (arm: string, share: number, gateSize: number): Promise<Series> => {
      const onPair = (pairs: readonly Pair[]): void =>
        progress?.pair(experiment.id, arm, pairs.length, decidePairs(pairs).effect);
      const series = await runPairs(launch, {
        arm,
        percentile,
        budgetSeconds: secondsLeft * share,
        gateSize,
        onPair,
      });
      secondsLeft -= series.seconds;
      return series;
    };
    const measurement: Measurement = {
      ...setting,
      ...(await time('treatment', 1, this.options.gateSize ?? 1)),
    };
    if (measurement.stopped) return measurement;
    for (const [index, arm] of parts.entries()) {
      const hazardClass = experiment.parts[index]?.hazardClass ?? arm;
      measurement.parts.push({ hazardClass, ...(await time(arm, 1 / (parts.length - index), 1)) });
    }
    return this.options.counters
      ? { ...measurement, ...(await this.gather(bundle, placement, measurement)) }
      : measurement;
  }

  /** perf's account of both arms, on a plan for this CPU whatever the bundle's says, and of whatever disturbed them. */
  private async gather(bundle: Bundle, placement: Placement, measurement: Measurement): Promise<Evidence> {
    const { batch, samples } = measurement;
    const plan = planOf(bundle.experiment, skuOf(cpuIdOf(system)), { raw: true });
    const command = (arm: string): string[] =>
      commandOf({ arm, layout: 0, seed: 1, batch, samples }, bundle.directory, placement);
    const evidence = await collect(await this.perf(), plan, join(bundle.directory, 'results'), command);
    if (isNoisy(measurement.rawPairs))
      evidence.notes.unshift(describeIntruders(await this.watch(bundle, measurement)));
    return evidence;
  }
}
