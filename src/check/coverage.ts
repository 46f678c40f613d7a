import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, normalize, relative } from 'node:path';
import { getOrCreate } from '../base/collections.ts';
import { execute, which } from '../os/process.ts';
import type { Builder } from '../workload/builder.ts';
import type { Compiled } from '../workload/compile.ts';
import { launch } from '../workload/runner.ts';
import { walk } from '../workload/tree/changes.ts';
import { Snapshot } from '../workload/tree/snapshot.ts';
import type { Flags, Variant } from '../workload/variant.ts';
import { WorkloadFailure } from '../workload/workload.ts';
import type { Workspace } from '../workload/workspace.ts';

/** By path from the root, the lines that have code, and whether each ran. */
export type Coverage = Map<string, Map<number, boolean>>;

interface Reader {
  program: string;
  isLlvm: boolean;
}

/** Builds a variant with gcov's counters in `files`, and runs the workload and its test. Gives the cause if it cannot. */
export async function lineCoverage(
  builder: Builder,
  variant: Variant,
  files: readonly string[],
  seconds: number,
): Promise<Coverage | string> {
  const { workspace, workload } = builder;
  if (!workload.build) return 'the workload has no build command';
  const work = async (tree: Compiled): Promise<Coverage | string> => {
    const reader = readerFor(tree);
    if (typeof reader === 'string') return reader;
    const snapshot = await Snapshot.take(workspace.home, workspace.newPath('snapshot'));
    const coverage: Coverage = new Map();
    for (const step of workload.test ? ['run', 'test'] : ['run']) {
      const limit = { seconds: Math.min(step === 'run' ? seconds : 10 * seconds, builder.secondsLeft()) };
      const exit = await (step === 'run'
        ? launch(workspace, workload, tree, limit)
        : workspace.run(tree, workload.test ?? '', limit));
      if (!exit.ok) return `with line counters, the ${step} ${exit.ending}`;
      const paths = [...walk(workspace.home)].map(([path]) => path);
      if (step === 'run' && !paths.some((path) => path.endsWith('.gcda')))
        return 'the run left no line counts, as when it ends through _exit or runs none of those files';
      for (const notes of paths.filter((path) => path.endsWith('.gcno'))) {
        const failure = await readCounts(workspace, reader, notes, files, coverage);
        if (failure) return failure;
      }
      snapshot.restore(workspace.home);
    }
    workspace.discard(snapshot.copy);
    return coverage.size > 0 ? coverage : 'none of those files has line counts';
  };
  try {
    return await builder.withInstrumented({ ...variant, flags: flagsFor(files) }, work);
  } catch (error) {
    if (!(error instanceof WorkloadFailure && error.exit)) throw error;
    return `with line counters, the build ${error.exit.ending}`;
  }
}

function flagsFor(files: readonly string[]): Flags {
  const names = files.map((path) => `${basename(path).replace(/[^\w-]/g, '.')}$`);
  // Most counts are differences of others, so one lost update would make a line seem to have run.
  const compile = [
    '--coverage',
    // An optimiser leaves no counter on a line whose calls it has inlined.
    '-O0',
    '-D_GLIBCXX_ALWAYS_INLINE=inline',
    '-U_FORTIFY_SOURCE',
    '-fprofile-update=atomic',
    `-fprofile-filter-files=${names.join(';')}`,
    '-w',
  ];
  return { gcc: { compile: [...compile, '-fprofile-abs-path'], link: [] }, clang: { compile, link: [] } };
}

/** The format of the counts changes with the compiler's version, so the reader must be the one that came with it. */
function readerFor({ env }: Compiled): Reader | string {
  const calls = readFileSync(join(env.HAZLAB_FLAGS ?? '', 'seen'), 'utf8');
  const [, family, driver] = [...calls.matchAll(/^(\w+) [1-9]\d* (.+)$/gm)].at(-1) ?? [];
  if (!driver) return 'the build was not seen to compile anything with GCC or Clang';
  const tool = family === 'gcc' ? 'gcov' : 'llvm-cov';
  const name = basename(driver).replace(/(clang(\+\+)?|g?cc|[gc]\+\+)(?=(-[\d.]+)?$)/, tool);
  const program = which(join(dirname(driver), name)) ?? which(join(dirname(driver), tool)) ?? which(name);
  if (!program) return `${name} is not installed; install it beside ${basename(driver)}`;
  return { program, isLlvm: family !== 'gcc' };
}

/** Adds the counts of one object to `coverage`. Gives the cause if they cannot be read. */
async function readCounts(
  workspace: Workspace,
  { program, isLlvm }: Reader,
  notes: string,
  files: readonly string[],
  coverage: Coverage,
): Promise<string | undefined> {
  const { home, signal } = workspace;
  const cwd = workspace.newPath('counts');
  mkdirSync(cwd);
  // Clang names a file from the directory in which it ran, and only this form of its listing does without the file.
  const args = isLlvm ? ['gcov', '-i'] : ['-t'];
  const exit = await execute(program, [...args, join(home, notes)], { cwd, signal, seconds: 60 });
  if (!exit.ok) return `${basename(program)} ${exit.ending} on ${notes}`;
  const written = join(cwd, `${basename(notes)}.gcov`);
  const listing = isLlvm && existsSync(written) ? readFileSync(written, 'utf8') : exit.stdout;
  const rows = isLlvm
    ? /^(?:file:(?<source>.*)|lcount:(?<line>\d+),(?<count>\d+))/gm
    : /^ *(?:-: +0:Source:(?<source>.*)|(?<count>[\d#=]+)\*?: *(?<line>\d+):)/gm;
  let lines: Map<number, boolean> | undefined;
  for (const { groups: { source, line, count } = {} } of listing.matchAll(rows)) {
    if (source) {
      const tail = isAbsolute(source) ? relative(home, source) : normalize(source).replace(/^(\.\.\/)+/, '');
      const [path, other] = files.includes(tail) ? [tail] : files.filter((each) => each.endsWith(`/${tail}`));
      lines = path && !other ? getOrCreate(coverage, path, () => new Map()) : undefined;
    } else lines?.set(Number(line), lines.get(Number(line)) || Number(count) > 0);
  }
  return undefined;
}
