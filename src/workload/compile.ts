import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sum } from '../base/collections.ts';
import { writeFiles } from '../os/files.ts';
import { type CompileCommand, readCommands } from './commands.ts';
import { type Link, readLinks } from './layout/links.ts';
import { applyChanges } from './tree/changes.ts';
import { cloneTree } from './tree/copy.ts';
import type { Flags, Variant } from './variant.ts';
import { failureOf, type Workload } from './workload.ts';
import type { Workspace } from './workspace.ts';

/** A built tree, with what its commands need in order to run as its variant asks. */
export interface Tree {
  name: string;
  path: string;
  /** Whatever a command compiles in it gets the variant's flags too. */
  preload?: string;
  env: NodeJS.ProcessEnv;
}

export interface Compiled extends Tree {
  links: Link[];
  /** How many sources got the variant's flags. */
  units: number;
  /** How the build itself asked for each of those to be compiled. */
  commands: CompileCommand[];
}

export interface CompileOptions {
  seconds: number;
  /** A built tree to start from, and what to do to it once it has the variant's edits. */
  from?: { copy: string; invalidate(): void };
  /** It is only observed, so its links and the files that it reads are not recorded. */
  isInstrumented?: boolean;
}

const STRIPPING = ['-s', '-Wl,-s', '-Wl,-S', '-Wl,--strip-all', '-Wl,--strip-debug'];

/** Builds a variant in a new tree, and leaves that mounted. A build that fails throws a WorkloadFailure. */
export async function compile(
  workspace: Workspace,
  { build }: Pick<Workload, 'build'>,
  { name, changes, flags, env }: Variant,
  { seconds, from, isInstrumented }: CompileOptions,
): Promise<Compiled> {
  const [path, records] = [workspace.newPath('tree'), workspace.newPath('links')];
  const directory = flags && writeFlags(workspace.newPath('flags'), flags);
  const tree: Tree = {
    ...{ name, path, preload: directory && workspace.tools.compilerFlags },
    env: {
      ...(directory && { HAZLAB_FLAGS: directory, ...ccacheSettings(directory, isInstrumented) }),
      ...env,
    },
  };
  mkdirSync(records);
  await cloneTree(from?.copy ?? workspace.source, path);
  workspace.mount(path);
  applyChanges(workspace.home, workspace.relocatedChanges(changes));
  from?.invalidate();
  const watcher = { preload: workspace.tools.linkWatcher, env: { HAZLAB_LINKS: records }, isWatched: true };
  const exit = build && (await workspace.run(tree, build, { seconds, ...(!isInstrumented && watcher) }));
  if (exit && !exit.ok) {
    workspace.discard(path);
    throw failureOf('build', name, exit, isInstrumented && flags?.gcc.compile.length ? 'instrumented ' : '');
  }
  const calls = directory ? readFileSync(join(directory, 'seen'), 'utf8').matchAll(/^\w+ (\d+) /gm) : [];
  const units = sum([...calls].map(([, each]) => Number(each)));
  return {
    ...tree,
    links: readLinks(records),
    units,
    commands: directory ? readCommands(join(directory, 'commands')) : [],
  };
}

/** ccache does not see our flags, so it is told to hash them. An instrumented build must show us every compiler call. */
function ccacheSettings(directory: string, isInstrumented = false): NodeJS.ProcessEnv {
  if (isInstrumented) return { CCACHE_DISABLE: '1' };
  const files = ['gcc-compile', 'clang-compile'].map((name) => join(directory, name));
  return { CCACHE_EXTRAFILES: [process.env.CCACHE_EXTRAFILES, ...files].filter(Boolean).join(':') };
}

/** As templates/program/compiler-flags.c reads them. */
function writeFlags(directory: string, { gcc, clang, dropped = [] }: Flags): string {
  const listed = (words: readonly string[]): string => words.map((word) => `${word}\0`).join('');
  writeFiles(directory, {
    'gcc-compile': listed(gcc.compile),
    'gcc-link': listed(gcc.link),
    'clang-compile': listed(clang.compile),
    'clang-link': listed(clang.link),
    dropped: listed([...STRIPPING, ...dropped]),
    seen: '',
  });
  mkdirSync(join(directory, 'commands'));
  return directory;
}
