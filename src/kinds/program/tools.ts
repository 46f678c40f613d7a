import { mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt } from '../../base/errors.ts';
import { cachePath } from '../../os/cache.ts';
import { writeAtomically, writeFiles } from '../../os/files.ts';
import { templateText } from '../../text/template-files.ts';
import { findCompiler, runCompiler } from './compiler.ts';

/** hazlab's own small programs, compiled for this host. */
export interface Tools {
  launcher: string;
  placement: string;
  linkWatcher: string;
  compilerFlags: string;
  sanitiserProbe: string;
  readWatcher: string;
}

const LIBRARY = ['-shared', '-fPIC'];

export async function toolsIn(directory: string, signal?: AbortSignal): Promise<Tools> {
  const { size, mtimeMs } = statSync(findCompiler());
  mkdirSync(directory);
  const provide = async (source: string, output: string, flags: readonly string[]): Promise<string> => {
    const text = templateText(`program/${source}`);
    const args = ['-x', 'c', source, '-o', output, '-O1', ...flags];
    const path = join(directory, output);
    const cached = cachePath([process.arch, `${size} ${mtimeMs}`, text, ...args]);
    if (cached && copyProgram(cached, path)) return path;
    writeFiles(directory, { [source]: text });
    await runCompiler(directory, args, signal);
    // Where the cache cannot be written, the tools are compiled each time.
    if (cached)
      await attempt(
        () => writeAtomically(cached, readFileSync(path)),
        () => {},
      );
    return path;
  };
  const [launcher, placement, linkWatcher, compilerFlags, sanitiserProbe, readWatcher] = await Promise.all([
    provide('launcher.c', 'launcher', []),
    provide('placement.c', 'placement.so', [...LIBRARY, '-ldl']),
    provide('link-watcher.c', 'link-watcher.so', LIBRARY),
    provide('compiler-flags.c', 'compiler-flags.so', LIBRARY),
    provide('sanitiser-probe.c', 'sanitiser-probe.so', [...LIBRARY, '-ldl']),
    provide('read-watcher.c', 'read-watcher.so', [...LIBRARY, '-ldl']),
  ]);
  return { launcher, placement, linkWatcher, compilerFlags, sanitiserProbe, readWatcher };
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
