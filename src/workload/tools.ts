import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { attempt } from '../base/errors.ts';
import { cachePath } from '../os/cache.ts';
import { writeAtomically, writeFiles } from '../os/files.ts';
import { templateText } from '../text/template-files.ts';
import { findCompiler, runCompiler } from './compiler.ts';

/** hazlab's own small programs, compiled for this host. */
export interface Tools {
  launcher: string;
  layout: string;
  linkWatcher: string;
  compilerFlags: string;
  sanitiserProbe: string;
  readWatcher: string;
}

const LIBRARY = ['-shared', '-fPIC'];

/** Compiles some of templates/ into `directory`, or takes the result from the cache. Headers go among the sources. */
export async function provideTool(
  directory: string,
  templates: readonly string[],
  output: string,
  flags: readonly string[],
  signal?: AbortSignal,
): Promise<string> {
  const { size, mtimeMs } = statSync(findCompiler());
  const files = Object.fromEntries(templates.map((path) => [basename(path), templateText(path)]));
  const sources = Object.keys(files).filter((name) => name.endsWith('.c'));
  const args = ['-x', 'c', ...sources, '-o', output, ...flags];
  const path = join(directory, output);
  mkdirSync(directory, { recursive: true });
  const cached = cachePath([process.arch, `${size} ${mtimeMs}`, ...Object.values(files), ...args]);
  if (cached && copyProgram(cached, path)) return path;
  writeFiles(directory, files);
  await runCompiler(directory, args, signal);
  // Where the cache cannot be written, the tools are compiled each time.
  if (cached) await attempt(() => writeAtomically(cached, readFileSync(path)));
  return path;
}

export async function toolsIn(directory: string, signal?: AbortSignal): Promise<Tools> {
  const provide = (source: string, output: string, flags: readonly string[]): Promise<string> =>
    provideTool(directory, [`program/${source}`], output, ['-O1', ...flags], signal);
  const [launcher, layout, linkWatcher, compilerFlags, sanitiserProbe, readWatcher] = await Promise.all([
    provide('launcher.c', 'launcher', []),
    provide('layout.c', 'layout.so', [...LIBRARY, '-ldl']),
    provide('link-watcher.c', 'link-watcher.so', LIBRARY),
    provide('compiler-flags.c', 'compiler-flags.so', LIBRARY),
    provide('sanitiser-probe.c', 'sanitiser-probe.so', [...LIBRARY, '-ldl']),
    provide('read-watcher.c', 'read-watcher.so', [...LIBRARY, '-ldl']),
  ]);
  return { launcher, layout, linkWatcher, compilerFlags, sanitiserProbe, readWatcher };
}

/** A tool is not run from the cache, whose path may have a space in it, or lie where programs may not run. */
function copyProgram(from: string, to: string): boolean {
  try {
    writeFileSync(to, readFileSync(from), { mode: 0o700 });
    return true;
  } catch {
    return false;
  }
}
