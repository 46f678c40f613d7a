import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { UserError } from '../base/errors.ts';
import { Stop } from '../measure/stop.ts';
import { cachePath } from '../os/cache.ts';
import { describeFailure, execute, which } from '../os/process.ts';

export interface Toolchain {
  /** The command, as CXX. */
  cxx: string;
  /** Its name and version. */
  compiler: string;
}

const BUILD_SECONDS = 300;

let found: Promise<Toolchain> | undefined;

export function findToolchain(): Promise<Toolchain> {
  found ??= searchForToolchain();
  return found;
}

async function searchForToolchain(): Promise<Toolchain> {
  const cxx = process.env.CXX?.trim() || ['g++', 'clang++'].find((name) => which(name));
  const missing = [
    ...(cxx
      ? []
      : [
          'No C++ compiler is installed. Install g++ or clang++ (`apt-get install g++`, `dnf install gcc-c++`), or set CXX.',
        ]),
    ...(which('make')
      ? []
      : ['make is not installed. Install it (`apt-get install make`, `dnf install make`).']),
  ];
  if (!cxx || missing.length > 0) throw new UserError(missing.join(' '));
  const [program = cxx, ...args] = cxx.split(/\s+/);
  const exit = await execute(program, [...args, '--version'], { seconds: 30 });
  if (!exit.ok) throw new UserError(`Set CXX to a working g++ or clang++. ${describeFailure(cxx, exit)}`);
  return { cxx, compiler: exit.stdout.split('\n', 1).join() };
}

/** The flags that the bundle's Makefile builds with, in this environment. */
export async function flagsOf(directory: string, signal?: AbortSignal): Promise<string> {
  const exit = await execute('make', ['-s', 'flags'], { cwd: directory, seconds: 30, signal });
  return exit.ok ? exit.stdout.trim() : 'unknown';
}

/** Builds the arms afresh, since a file's age does not show what it was built from. The harness comes from a cache. */
export async function build(
  directory: string,
  arms: readonly string[],
  toolchain: Toolchain,
  flags: string,
  signal?: AbortSignal,
): Promise<void> {
  rmSync(join(directory, 'build'), { recursive: true, force: true });
  const cache = cacheFor(directory, `${toolchain.compiler}\0${toolchain.cxx}\0${flags}`);
  const args = [
    '-s',
    `-j${availableParallelism()}`,
    `CXX=${toolchain.cxx}`,
    'BUILD=build',
    `ARMS=${arms.join(' ')}`,
  ];
  if (cache) {
    // The cache's key is its sources' content, so their age must not count.
    args.push(`HARNESS=${cache.path}`, ...cache.objects.flatMap((object) => ['-o', object]));
  }
  const exit = await execute('make', args, { cwd: directory, seconds: BUILD_SECONDS, signal });
  if (!exit.ok) throw new Stop('error', describeFailure('The build', exit));
  if (cache?.objects.length === 0) writeFileSync(join(cache.path, COMPLETE), '');
}

/** Written after a whole build, so that an object cut short by a kill is never trusted. */
const COMPLETE = 'complete';

function cacheFor(directory: string, toolchain: string): { path: string; objects: string[] } | undefined {
  try {
    const harness = readdirSync(join(directory, 'src'))
      .filter((name) => name.startsWith('harness'))
      .sort();
    const texts = ['Makefile', ...harness.map((name) => `src/${name}`)].map((path) =>
      readFileSync(join(directory, path), 'utf8'),
    );
    const path = cachePath([toolchain, ...texts]);
    // make cannot name a file that has spaces or its own metacharacters in its path.
    if (!path || !/^\/[\w./@+-]+$/.test(path)) return undefined;
    if (!existsSync(join(path, COMPLETE))) rmSync(path, { recursive: true, force: true });
    mkdirSync(path, { recursive: true });
    return {
      path,
      objects: readdirSync(path)
        .filter((name) => name.endsWith('.o'))
        .map((name) => join(path, name)),
    };
  } catch {
    // Without a cache, the harness is built in the bundle.
    return undefined;
  }
}
