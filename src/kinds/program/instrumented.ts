import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sum, unique } from '../../base/collections.ts';
import { writeFiles } from '../../os/files.ts';
import type { Builder, Variant } from './builder.ts';
import type { ShellExit } from './shell.ts';
import { lastWords } from './shell.ts';
import { applyChanges } from './tree/changes.ts';
import { cloneTree } from './tree/copy.ts';
import { WorkloadFailure } from './workload.ts';
import type { RunOptions } from './workspace.ts';

export type CompilerFamily = 'gcc' | 'clang';

/** What to add to each call of a compiler. A link gets both lists, since it may compile too. */
export interface Instrumentation extends Record<CompilerFamily, { compile: string[]; link: string[] }> {
  /** Flags of the user's that are left out. */
  dropped?: string[];
  /** For the build, which may run programs that it has made. */
  env?: NodeJS.ProcessEnv;
}

/** An instrumented tree, which is mounted at the workspace's home. */
export interface Instrumented {
  /** The drivers that the build called. */
  compilers: { family: CompilerFamily; path: string }[];
  /** How many sources they were given. With none, nothing is instrumented. */
  units: number;
  /** Runs a command in the tree, within the builder's deadline. Whatever it compiles is instrumented too. */
  run(command: string, options?: Partial<RunOptions>): Promise<ShellExit>;
}

const STRIPPING = ['-s', '-Wl,-s', '-Wl,-S', '-Wl,--strip-all', '-Wl,--strip-debug'];

/**
 * Builds a variant from nothing, with flags added by templates/program/compiler-flags.c, and lends the tree to `work`.
 * A build that fails throws a WorkloadFailure.
 */
export async function withInstrumented<T>(
  builder: Builder,
  variant: Variant,
  flags: Instrumentation,
  work: (tree: Instrumented) => Promise<T>,
): Promise<T> {
  const { workspace, workload } = builder;
  const [tree, directory] = [workspace.newPath('tree'), workspace.newPath('flags')];
  const listed = (words: readonly string[]): string => words.map((word) => `${word}\0`).join('');
  writeFiles(directory, {
    'gcc-compile': listed(flags.gcc.compile),
    'gcc-link': listed(flags.gcc.link),
    'clang-compile': listed(flags.clang.compile),
    'clang-link': listed(flags.clang.link),
    dropped: listed([...STRIPPING, ...(flags.dropped ?? [])]),
    seen: '',
  });
  const run: Instrumented['run'] = (command, { seconds = Infinity, preload, env, ...rest } = {}) => {
    workspace.mount(tree);
    return workspace.run(command, {
      ...rest,
      seconds: Math.min(seconds, builder.secondsLeft()),
      preload: [workspace.tools.compilerFlags, preload].filter(Boolean).join(':'),
      // ccache would answer with an object that was compiled without the flags.
      env: { HAZLAB_FLAGS: directory, CCACHE_DISABLE: '1', ...env },
      unwatched: true,
    });
  };
  try {
    await cloneTree(workspace.source, tree);
    workspace.mount(tree);
    applyChanges(workspace.home, workspace.relocatedChanges(variant.changes));
    const exit = workload.build ? await run(workload.build, { env: flags.env }) : undefined;
    if (exit && !exit.ok)
      throw new WorkloadFailure(
        'build',
        `The instrumented build of ${variant.name} ${exit.ending}. It printed:\n${lastWords(exit)}`,
        exit,
      );
    workspace.mount(tree);
    return await work({ ...callsIn(join(directory, 'seen')), run });
  } finally {
    workspace.discard(tree);
  }
}

function callsIn(log: string): Pick<Instrumented, 'compilers' | 'units'> {
  const calls = [...readFileSync(log, 'utf8').matchAll(/^(gcc|clang) (\d+) (.+)$/gm)];
  const driversOf = (family: CompilerFamily): Instrumented['compilers'] =>
    unique(calls.filter((call) => call[1] === family).map(([, , , path = '']) => path)).map((path) => ({
      family,
      path,
    }));
  return {
    compilers: [...driversOf('gcc'), ...driversOf('clang')],
    units: sum(calls.map(([, , units]) => Number(units))),
  };
}
