import { existsSync, linkSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { getOrCreate, sum, unique } from '../base/collections.ts';
import { isInside } from '../os/paths.ts';
import type { CompileCommand } from './commands.ts';
import { type Compiled, compile, type Tree } from './compile.ts';
import { loadedBytesOf } from './footprint.ts';
import { type Census, codeCaveat, heapCaveat, ranSideBySide, readCensus } from './layout/census.ts';
import { layoutsOf } from './layout/code.ts';
import { isStatic, type Link } from './layout/links.ts';
import type { Layout } from './layout/rounds.ts';
import { launch, type Observer } from './runner.ts';
import type { ShellExit } from './shell.ts';
import { Snapshot } from './tree/snapshot.ts';
import { invalidate, isPrebuilt, sourcesReachedBy } from './tree/staleness.ts';
import { keyOfVariant, RECORDED_TREE, type Variant, WORKING_TREE, withLineTables } from './variant.ts';
import { failureOf, type Workload, WorkloadFailure } from './workload.ts';
import type { Workspace } from './workspace.ts';

/** A variant that has been built and has run once. */
export interface Build extends Compiled {
  snapshot: Snapshot;
  /** The programs and libraries that the run loads, by path from the root, each with its layouts. */
  programs: Map<string, string[]>;
  /** That first run, which warms caches and is never counted. */
  trial: ShellExit;
  threaded: boolean;
  /** Its runs write into the tree, so the tree is put back after each. */
  writes: boolean;
  caveats: string[];
}

/** What bounds the work on a workload. */
export interface Limits {
  budgetSeconds: number;
  /** The `performance.now()` by which everything must end. */
  deadline: number;
}

export interface BuilderOptions {
  /** When a first run is called a hang. */
  runSeconds: number;
  /** The `performance.now()` by which any build or test must end. */
  deadline?: number;
  onBuild?: (name: string) => void;
  /** Compile every variant with line tables, which change no code, so that the timed builds can be profiled. */
  withLines?: boolean;
}

const BUILD_LIMIT_SECONDS = 4 * 3600;
/** For a run that is not counted. */
const ANY_LAYOUT: Layout = { index: 0, seed: 0 };

/** Builds and runs variants of a program for one workload. The working tree is built first, and the others from it. */
export class Builder {
  /** How long each build has taken, those that failed too. */
  readonly buildSeconds: number[] = [];
  private readonly builds = new Map<string, Promise<Build>>();
  private recorded?: CompileCommand[];

  constructor(
    readonly workspace: Workspace,
    readonly workload: Workload,
    private readonly options: BuilderOptions,
  ) {}

  build(variant: Variant): Promise<Build> {
    return getOrCreate(this.builds, keyOfVariant(variant), () => this.make(variant));
  }

  has(variant: Variant): boolean {
    return this.builds.has(keyOfVariant(variant));
  }

  /** Runs a build once, at a layout. `inspect` sees the paths that it wrote, before they are put back. */
  async run(
    build: Build,
    seconds: number,
    layout: Layout = ANY_LAYOUT,
    inspect?: (exit: ShellExit, written: string[]) => void,
    observer?: Observer,
  ): Promise<ShellExit> {
    const { workspace } = this;
    workspace.mount(build.path);
    for (const [path, layouts] of build.programs) {
      const linked = layouts[layout.index];
      if (!linked) continue;
      unlinkSync(join(workspace.home, path));
      linkSync(linked, join(workspace.home, path));
    }
    const exit = await launch(workspace, this.workload, build, { ...observer, seconds, layout });
    inspect?.(exit, build.writes ? build.snapshot.changed(workspace.home, [...build.programs.keys()]) : []);
    if (build.writes) build.snapshot.restore(workspace.home, [...build.programs.keys()]);
    return { ...succeeded('run', build.name, exit), programBytes: build.trial.programBytes };
  }

  /** Fails unless a build passes the workload's test. */
  async test(build: Tree & Pick<Build, 'snapshot'>): Promise<void> {
    if (!this.workload.test) return;
    const exit = await this.workspace.run(build, this.workload.test, {
      seconds: this.secondsLeft(),
      isWatched: true,
    });
    build.snapshot.restore(this.workspace.home);
    succeeded('test', build.name, exit);
  }

  /** Builds a variant whose flags instrument it, from nothing, and lends the tree to `work`. */
  async withInstrumented<T>(variant: Variant, work: (tree: Compiled) => Promise<T>): Promise<T> {
    const { workspace, workload } = this;
    const tree = await compile(workspace, workload, variant, {
      seconds: this.secondsLeft(),
      isInstrumented: true,
    });
    if (variant.name === WORKING_TREE.name) this.recorded ??= tree.commands;
    return work(tree).finally(() => workspace.discard(tree.path));
  }

  /** How the working tree's sources are compiled. A traced build has usually shown that already. */
  async commands(): Promise<CompileCommand[]> {
    return this.recorded ?? this.withInstrumented(RECORDED_TREE, async ({ commands }) => commands);
  }

  /** Edits of sources are built from a copy of the working tree's build, and anything else from nothing. */
  private async compile(variant: Variant): Promise<Compiled> {
    const { workspace, workload } = this;
    const { name, changes, flags, env, alone } = variant;
    const origin = changes.size > 0 && !(alone || flags || env) ? await this.build(WORKING_TREE) : undefined;
    this.options.onBuild?.(name);
    const started = performance.now();
    const stale = origin && sourcesReachedBy(origin.snapshot.copy, changes, workload.build ?? '');
    const from = stale && {
      copy: origin.snapshot.copy,
      invalidate: () => invalidate(workspace.home, stale, [...origin.programs.keys()]),
    };
    const lined = this.options.withLines ? withLineTables(variant) : variant;
    const tree = await compile(workspace, workload, lined, { seconds: this.secondsLeft(), from }).finally(
      () => {
        if (workload.build) this.buildSeconds.push((performance.now() - started) / 1000);
      },
    );
    // Line tables are for the build alone: its runs and tests get the environment that they would have without.
    const plain = !flags && { preload: undefined, env: { ...env } };
    return { ...tree, ...plain, links: [...((stale && origin.links) || []), ...tree.links] };
  }

  private async make(variant: Variant): Promise<Build> {
    const { workspace, workload } = this;
    const tree = await this.compile(variant);
    const { name, links } = tree;
    const snapshot = await Snapshot.take(workspace.home, workspace.newPath('snapshot'));
    if (variant.tested) await this.test({ ...tree, snapshot });

    const listing = workspace.newPath('census');
    writeFileSync(listing, '');
    const first = { layout: ANY_LAYOUT, env: { HAZLAB_CENSUS: listing }, isWatched: true };
    const exit = await launch(workspace, workload, tree, { ...first, seconds: this.options.runSeconds });
    const trial = succeeded('run', name, exit);
    const writes = snapshot.restore(workspace.home);
    const census = readCensus(listing);
    const { programs, caveats } = await this.arrange(name, census, links);
    trial.programBytes = sum([...programs.keys()].map((path) => loadedBytesOf(join(snapshot.copy, path))));
    if (trial.strays)
      caveats.push(
        'The run leaves processes behind. They are killed when it ends, and their remaining work is not timed.',
      );
    const threaded = census.threaded || ranSideBySide(trial, links.some(isStatic));
    return { ...tree, snapshot, programs, trial, threaded, writes, caveats };
  }

  /** Finds what the build made and the run used, and gives each its layouts. */
  private async arrange(
    name: string,
    census: Census,
    links: readonly Link[],
  ): Promise<Pick<Build, 'programs' | 'caveats'>> {
    const { workspace } = this;
    const { home, root, scratch } = workspace;
    const inTree = census.loaded.filter((path) => isInside(home, path) && existsSync(path));
    const built = inTree.filter((path) => !isPrebuilt(path));
    // Nothing is preloaded into a static program, so the census cannot list one.
    const statics = unique(links.filter(isStatic).map(({ output }) => output)).filter(
      (path) =>
        isInside(home, path) &&
        existsSync(path) &&
        (built.length === 0 || this.workload.run.includes(basename(path))),
    );
    const outside = census.loaded.find(
      (path) =>
        !isInside(scratch, path) &&
        (links.some(({ output }) => output === path) || (built.length === 0 && isInside(root, path))),
    );
    if (outside)
      throw new WorkloadFailure(
        'run',
        name,
        `The run of ${name} uses ${outside}, which is outside hazlab's copy of the source, so both arms would time the same file. Build and run by paths from the root.`,
      );
    if (inTree[0] && built.length + statics.length === 0)
      throw new WorkloadFailure(
        'build',
        null,
        `The run uses ${relative(home, inTree[0])}, which came with the source and which the build did not make again. Give a build command that does, or delete that file.`,
      );

    const caveats = [
      ...census.caveats,
      ...statics.map((path) => heapCaveat(`${basename(path)} is linked statically`)),
    ];
    const programs = new Map<string, string[]>();
    for (const path of [...built, ...statics]) {
      const layouts = await layoutsOf(path, links, workspace);
      programs.set(relative(home, path), typeof layouts === 'string' ? [] : layouts);
      if (typeof layouts === 'string')
        caveats.push(codeCaveat(`${basename(path)} has one layout: ${layouts}`));
    }
    if (programs.size === 0)
      caveats.push(codeCaveat('the run was not seen to start any program that the build made'));
    return { programs, caveats };
  }

  /** How long a build or a test may take from now. */
  secondsLeft(): number {
    return Math.max(
      1,
      Math.min(BUILD_LIMIT_SECONDS, ((this.options.deadline ?? Infinity) - performance.now()) / 1000),
    );
  }
}

function succeeded(step: WorkloadFailure['step'], name: string, exit: ShellExit): ShellExit {
  if (exit.ok) return exit;
  throw failureOf(step, name, exit);
}
