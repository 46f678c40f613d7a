import { existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, normalize, relative } from 'node:path';
import { getOrCreate, groupBy, sum, unique } from '../base/collections.ts';
import { attempt } from '../base/errors.ts';
import { isInside } from '../os/paths.ts';
import { percent } from '../text/words.ts';
import type { Build, Builder } from '../workload/builder.ts';
import type { Layout } from '../workload/layout/rounds.ts';
import { provideTool } from '../workload/tools.ts';
import type { Workspace } from '../workload/workspace.ts';
import type { Module, ProcessLog, Stacked } from './log.ts';
import { readLogs } from './log.ts';
import type { Activity, Cost, Frame, Measure, Profile } from './profile.ts';
import type { Located } from './symbols.ts';
import { exportsIn, linesIn } from './symbols.ts';
import { chargesOf, kindOf } from './waits.ts';

const SOURCES = ['sampler.h', 'log.c', 'meters.c', 'clocks.c', 'calls.c', 'threads.c'];
const FLAGS = '-O2 -shared -fPIC -fvisibility=hidden -static-libgcc -Wl,-z,now -pthread -ldl -lrt';
/** A gap is reported once it hides this share of the CPU time. */
const NOTABLE = 0.25;

export function provideSampler({ scratch, signal }: Workspace): Promise<string> {
  const templates = SOURCES.map((name) => `profile/${name}`);
  return provideTool(join(scratch, 'sampler'), templates, 'sampler.so', FLAGS.split(' '), signal);
}

interface Address {
  file: string;
  offset: number;
}

type RawCost = Omit<Cost, 'frames'> & { stack: Address[] };

/** Profiles one build over several runs, all at one layout, so that an address means the same in each. */
export class Sampler {
  readonly seconds: number[] = [];
  private readonly costs = new Map<string, RawCost>();
  private readonly cpu = { used: 0, seen: 0 };
  private isCut = false;

  constructor(
    private readonly builder: Builder,
    private readonly build: Build,
    /** From `provideSampler`. */
    private readonly library: string,
    private readonly layout: Layout,
  ) {}

  /** A run that fails throws a WorkloadFailure. */
  async run(hangSeconds: number): Promise<void> {
    const directory = this.builder.workspace.newPath('profile');
    mkdirSync(directory);
    try {
      const observer = { preloadFirst: this.library, env: { HAZLAB_PROFILE: directory } };
      const exit = await this.builder.run(this.build, hangSeconds, this.layout, undefined, observer);
      const logs = readLogs(directory);
      const charges = chargesOf(logs.flatMap(({ threads }) => threads));
      for (const log of logs) this.take(log, charges);
      this.cpu.used += exit.cpuSeconds;
      this.seconds.push(exit.seconds);
    } finally {
      rmSync(directory, { recursive: true, force: true });
    }
  }

  /** The samples of each kind are scaled to add up to the process's exact total. */
  private take(log: ProcessLog, charges: ReturnType<typeof chargesOf>): void {
    const stacks = new Map<number[], { key: string; stack: Address[] }>();
    const add = (measure: Measure, activity: Activity, { call, pcs }: Stacked, amount: number): void => {
      if (!(amount > 0)) return;
      const { key, stack } = getOrCreate(stacks, pcs, () => this.stackOf(log.modules, pcs));
      const { amounts } = getOrCreate(this.costs, `${measure} ${activity} ${call} ${key}`, () => ({
        ...{ measure, activity, call, stack },
        amounts: [],
      }));
      amounts[this.seconds.length] = (amounts[this.seconds.length] ?? 0) + amount;
    };
    const totalOf = (name: keyof ProcessLog['threads'][number]['totals']): number =>
      sum(log.threads.map(({ totals }) => totals[name]));
    const nowhere: Stacked = { call: '', pcs: [] };
    const sampled = groupBy(log.samples, ({ kind }) => (kind === 'user' || kind === 'kernel' ? 'cpu' : kind));
    for (const name of ['cpu', 'allocations', 'allocated bytes', 'system calls'] as const) {
      const [measure, total] =
        name === 'cpu' ? (['time', totalOf(name) / 1e9] as const) : [name, totalOf(name)];
      const samples = sampled.get(name) ?? [];
      const scale = total / sum(samples.map(({ weight }) => weight));
      for (const each of samples)
        add(measure, each.kind === 'kernel' ? 'kernel' : 'code', each, each.weight * scale);
      if (samples.length === 0) add(measure, 'library', nowhere, total);
    }
    const waits = log.threads.flatMap((thread) => thread.waits);
    const logged = sum(waits.map(({ switches }) => switches));
    // A slow wait is presumed to have switched once, which overcounts those that only spun.
    const real = Math.min(1, totalOf('context switches') / logged);
    for (const wait of waits) {
      const [kind, { time = 0, rest = 'idle' } = {}] = [kindOf(wait.call), charges.get(wait)];
      add('context switches', kind, wait, real * wait.switches);
      add('time', kind, wait, time / 1e9);
      add(rest, kind, wait, (wait.end - wait.start - time) / 1e9);
    }
    add('context switches', 'kernel', nowhere, totalOf('context switches') - logged);
    this.cpu.seen += totalOf('cpu') / 1e9;
    this.isCut ||= log.isCut;
  }

  private stackOf(modules: readonly Module[], pcs: readonly number[]): { key: string; stack: Address[] } {
    const stack = pcs.flatMap((pc) => {
      const module = modules.findLast(({ start, end }) => start <= pc && pc < end);
      return module && module.path !== this.library ? { file: module.path, offset: pc - module.bias } : [];
    });
    return { stack, key: stack.map(({ file, offset }) => `${file.length}:${offset}`).join() };
  }

  /** `isSource` says whether the tree has a file, by its path from the root, apart from what its build made. */
  async profile(isSource: (path: string) => boolean): Promise<Profile> {
    const symbols = await this.symbols();
    const files = new Map<string, string>();
    const costs = new Map<string, Cost>();
    for (const { stack, measure, ...raw } of this.costs.values()) {
      const all = stack
        .flatMap(({ file, offset }) => symbols.get(file)?.get(offset) ?? [])
        .map(({ name, path, line }): Frame => {
          const file = line > 0 ? getOrCreate(files, path, () => this.sourceOf(path, isSource)) : '';
          return { name, file, line };
        });
      const callee = all[all.findIndex(({ file }) => file) - 1];
      const cost = {
        ...{ measure, frames: all.filter(({ file }) => file) },
        activity: raw.activity === 'code' && !all[0]?.file ? 'library' : raw.activity,
        call: raw.call || (callee?.name ?? ''),
      } as const;
      const merged = getOrCreate(costs, JSON.stringify(cost), () => ({
        ...cost,
        amounts: this.seconds.map(() => 0),
      }));
      merged.amounts = merged.amounts.map((amount, run) => amount + (raw.amounts[run] ?? 0));
    }
    return { seconds: this.seconds, costs: [...costs.values()], gaps: this.gapsOf([...costs.values()]) };
  }

  private async symbols(): Promise<Map<string, Map<number, Located[]> | undefined>> {
    const { workspace } = this.builder;
    workspace.mount(this.build.path);
    const byFile = groupBy(
      [...this.costs.values()].flatMap(({ stack }) => stack),
      ({ file }) => file,
    );
    const found = new Map<string, Map<number, Located[]> | undefined>();
    for (const [file, addresses] of byFile) {
      const offsets = unique(addresses.map(({ offset }) => offset));
      const isBuilt = isInside(workspace.home, file) && existsSync(file);
      // A library that cannot be read leaves its time with its caller, where it would be charged anyway.
      const lookUp = isBuilt
        ? linesIn(file, offsets, workspace.signal)
        : attempt(
            () => exportsIn(file, offsets, workspace.signal),
            () => {},
          );
      found.set(file, await lookUp);
    }
    return found;
  }

  /** The path from the root, or '' for a file that is not the project's. */
  private sourceOf(path: string, isSource: (path: string) => boolean): string {
    const { home } = this.builder.workspace;
    if (isInside(home, path) && isSource(relative(home, path))) return relative(home, path);
    // The build may have rewritten its paths, as -ffile-prefix-map does, or have copied its headers.
    const parts = normalize(path).split('/');
    const isSame = (tail: string): boolean =>
      !path.startsWith('/') || !existsSync(path) || readFileSync(path).equals(readFileSync(join(home, tail)));
    return (
      parts
        .map((_, index) => parts.slice(index).join('/'))
        .find(
          (tail) => /^[^./]/.test(tail) && isSource(tail) && existsSync(join(home, tail)) && isSame(tail),
        ) ?? ''
    );
  }

  private gapsOf(costs: readonly Cost[]): string[] {
    const { used, seen } = this.cpu;
    const unnamed = costs.filter(({ measure, frames }) => measure === 'time' && frames.length === 0);
    const onCpu = unnamed.filter(({ activity }) => activity === 'library' || activity === 'kernel');
    // Starting and ending a process takes a few milliseconds that no sampler sees.
    const share = (seconds: number): number => (seconds - 0.005 * this.seconds.length) / used;
    const [unseen, foreign] = [share(used - seen), share(sum(onCpu.flatMap(({ amounts }) => amounts)))];
    return [
      unseen > NOTABLE &&
        `${percent(unseen)} of the CPU time was not sampled. It went to starting processes, or to a program that is linked statically or that clears LD_PRELOAD. Link the benchmark dynamically, and do more work in each process.`,
      foreign > NOTABLE &&
        `${percent(foreign)} of the CPU time has no line of the project's on its stack. It is in other programs, or in code that the build did not compile with GCC or Clang.`,
      this.isCut &&
        'The run blocked too often for the log of the profile, which lacks its end. Make the run shorter.',
    ].filter((gap) => typeof gap === 'string');
  }
}
