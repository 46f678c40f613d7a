import { existsSync, linkSync, mkdirSync, unlinkSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { compareText, getOrCreate, sum, unique } from '../../base/collections.ts';
import { digest } from '../../base/hash.ts';
import { isInside } from '../../os/paths.ts';
import { loadedBytesOf } from './footprint.ts';
import type { Census } from './layout/census.ts';
import { codeCaveat, heapCaveat, ranSideBySide, readCensus } from './layout/census.ts';
import { layoutsOf } from './layout/code.ts';
import type { Link } from './layout/links.ts';
import { isStatic, readLinks } from './layout/links.ts';
import type { Layout } from './layout/rounds.ts';
import { environmentOf } from './layout/rounds.ts';
import type { ShellExit } from './shell.ts';
import { lastWords } from './shell.ts';
import type { Change, Changes } from './tree/changes.ts';
import { applyChanges } from './tree/changes.ts';
import { cloneTree } from './tree/copy.ts';
import { Snapshot } from './tree/snapshot.ts';
import { invalidate, isPrebuilt, sourcesReachedBy } from './tree/staleness.ts';
import type { Workload } from './workload.ts';
import { WorkloadFailure } from './workload.ts';
import type { Workspace } from './workspace.ts';

/** A tree to build: the working tree with some changes. */
export interface Variant {
  /** As a message names it: "the working tree". */
  name: string;
  changes: Changes;
  /** Whether it must pass the workload's test. */
  tested?: boolean;
  /** Build it from nothing, as when the working tree is broken. */
  alone?: boolean;
}

/** A variant that has been built and has run once. */
export interface Build {
  name: string;
  tree: string;
  snapshot: Snapshot;
  links: Link[];
  /** The programs and libraries that the run loads, by path from the root, each with its layouts. */
  programs: Map<string, string[]>;
  /** That first run, which warms caches and is never counted. */
  trial: ShellExit;
  threaded: boolean;
  /** Its runs write into the tree, so the tree is put back after each. */
  writes: boolean;
  caveats: string[];
}

export interface BuilderOptions {
  /** When a first run is called a hang. */
  runSeconds: number;
  /** The `performance.now()` by which any build or test must end. */
  deadline?: number;
  onBuild?: (name: string) => void;
}

const BUILD_LIMIT_SECONDS = 4 * 3600;
/** For a run that is not counted. */
const ANY_LAYOUT: Layout = { placement: 0, seed: 0 };
export const WORKING_TREE: Variant = { name: 'the working tree', changes: new Map() };

/** Builds and runs variants of a program for one workload. The working tree is built first, and the others from it. */
export class Builder {
  /** How long each build has taken, those that failed too. */
  readonly buildSeconds: number[] = [];
  private readonly builds = new Map<string, Promise<Build>>();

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

  /** Runs a build once, at a layout. */
  async run(build: Build, seconds: number, layout: Layout = ANY_LAYOUT): Promise<ShellExit> {
    const { workspace } = this;
    workspace.mount(build.tree);
    for (const [path, layouts] of build.programs) {
      const linked = layouts[layout.placement];
      if (!linked) continue;
      unlinkSync(join(workspace.home, path));
      linkSync(linked, join(workspace.home, path));
    }
    const exit = await this.runAt(layout, seconds);
    if (build.writes) build.snapshot.restore(workspace.home, [...build.programs.keys()]);
    return { ...succeeded('run', build.name, exit), programBytes: build.trial.programBytes };
  }

  /** Fails unless a build passes the workload's test. */
  async test(build: Pick<Build, 'name' | 'tree' | 'snapshot'>): Promise<void> {
    if (!this.workload.test) return;
    this.workspace.mount(build.tree);
    const exit = await this.workspace.run(this.workload.test, { seconds: this.secondsLeft() });
    build.snapshot.restore(this.workspace.home);
    succeeded('test', build.name, exit);
  }

  private runAt(layout: Layout, seconds: number, env?: NodeJS.ProcessEnv): Promise<ShellExit> {
    return this.workspace.run(this.workload.run, {
      seconds,
      timed: true,
      preload: this.workspace.tools.placement,
      env: { ...environmentOf(layout), ...env },
    });
  }

  /** Builds a variant in a new tree, and leaves that mounted. */
  private async compile({ name, changes, alone }: Variant): Promise<{ tree: string; links: Link[] }> {
    const { workspace, workload } = this;
    const origin = changes.size > 0 && !alone ? await this.build(WORKING_TREE) : undefined;
    this.options.onBuild?.(name);
    const started = performance.now();
    const reached = origin && sourcesReachedBy(origin.snapshot.copy, changes, workload.build ?? '');
    const [tree, records] = [workspace.newPath('tree'), workspace.newPath('links')];
    mkdirSync(records);
    await cloneTree(origin && reached ? origin.snapshot.copy : workspace.source, tree);
    workspace.mount(tree);
    applyChanges(workspace.home, workspace.relocatedChanges(changes));
    if (origin && reached) invalidate(workspace.home, reached, [...origin.programs.keys()]);
    if (workload.build) {
      const exit = await workspace.run(workload.build, {
        seconds: this.secondsLeft(),
        preload: workspace.tools.linkWatcher,
        env: { HAZLAB_LINKS: records },
      });
      this.buildSeconds.push((performance.now() - started) / 1000);
      if (!exit.ok) workspace.discard(tree);
      succeeded('build', name, exit);
    }
    return { tree, links: [...((reached && origin?.links) || []), ...readLinks(records)] };
  }

  private async make(variant: Variant): Promise<Build> {
    const { workspace } = this;
    const { name } = variant;
    const { tree, links } = await this.compile(variant);
    const snapshot = await Snapshot.take(workspace.home, workspace.newPath('snapshot'));
    if (variant.tested) await this.test({ name, tree, snapshot });

    const listing = workspace.newPath('census');
    writeFileSync(listing, '');
    const trial = succeeded(
      'run',
      name,
      await this.runAt(ANY_LAYOUT, this.options.runSeconds, { HAZLAB_CENSUS: listing }),
    );
    const writes = snapshot.restore(workspace.home);
    const census = readCensus(listing);
    const { programs, caveats } = await this.arrange(name, census, links);
    trial.programBytes = sum([...programs.keys()].map((path) => loadedBytesOf(join(snapshot.copy, path))));
    if (trial.strays)
      caveats.push(
        'The run leaves processes behind. They are killed when it ends, and their remaining work is not timed.',
      );
    const threaded = census.threaded || ranSideBySide(trial, links.some(isStatic));
    return { name, tree, snapshot, links, programs, trial, threaded, writes, caveats };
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
        `The run of ${name} uses ${outside}, which is outside hazlab's copy of the source, so both arms would time the same file. Build and run by paths from the root.`,
      );
    if (inTree[0] && built.length + statics.length === 0)
      throw new WorkloadFailure(
        'build',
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
  const remedy = exit.timedOut
    ? ` If it needs longer, raise ${step === 'run' ? '--budget' : '--time-budget'}.`
    : '';
  throw new WorkloadFailure(
    step,
    `The ${step} of ${name} ${exit.ending}.${remedy} It printed:\n${lastWords(exit)}`,
    exit,
  );
}

function keyOfVariant({ changes }: Variant): string {
  const spell = (change: Change): unknown =>
    change &&
    ('link' in change ? change.link : [digest(change.content.toString('latin1')), change.executable]);
  return JSON.stringify(
    [...changes].sort(([a], [b]) => compareText(a, b)).map(([path, change]) => [path, spell(change)]),
  );
}
