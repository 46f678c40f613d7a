import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { UserError } from '../../base/errors.ts';
import { writeFiles } from '../../os/files.ts';
import { describeFailure, execute, which } from '../../os/process.ts';
import { templateText } from '../../text/template-files.ts';

/** hazlab's own small programs, compiled for this host. */
export interface Tools {
  launcher: string;
  placement: string;
  linkWatcher: string;
  /** Objects that move what follows them. Between them they give each offset within a cache line equally often. */
  codeGaps: string[];
  dataGaps: string[];
}

export const CODE_LAYOUTS = 8;
const LINE = 64;
const PAGE = 4096;

export async function compileTools(directory: string, signal?: AbortSignal): Promise<Tools> {
  const compiler = ['cc', 'gcc', 'clang', 'c++', 'g++', 'clang++'].find((name) => which(name));
  if (!compiler)
    throw new UserError('No C compiler is installed. Install gcc or clang (`apt-get install gcc`).');
  const compile = async (source: string, output: string, flags: readonly string[]): Promise<string> => {
    const language = source.endsWith('.S') ? 'assembler-with-cpp' : 'c';
    const exit = await execute(compiler, ['-x', language, source, '-o', output, ...flags], {
      cwd: directory,
      seconds: 120,
      signal,
    });
    if (!exit.ok)
      throw new UserError(
        `Install a working C compiler and libc's headers. ${describeFailure(compiler, exit)}`,
      );
    return join(directory, output);
  };
  const sources = ['launcher.c', 'placement.c', 'link-watcher.c', 'gap.S'];
  writeFiles(directory, Object.fromEntries(sources.map((name) => [name, templateText(`program/${name}`)])));

  const gap = (kind: 'CODE' | 'DATA', index: number, retain: string): Promise<string> => {
    const size = LINE * randomInt(1, PAGE / LINE) + ((index * (kind === 'CODE' ? 16 : 8)) % LINE);
    const flags = Object.entries({ CODE: 'ax', READ: 'a', WRITE: 'aw' }).map(
      ([name, letters]) => `-D${name}_FLAGS="${letters}${retain}"`,
    );
    return compile('gap.S', `${kind}-${index}.o`, ['-c', `-D${kind}=${size}`, ...flags]);
  };
  const gaps = (kind: 'CODE' | 'DATA'): Promise<string[]> =>
    Promise.all(
      Array.from({ length: CODE_LAYOUTS }, (_, index) =>
        gap(kind, index, 'R').catch(() => gap(kind, index, '')),
      ),
    );
  const library = ['-O1', '-shared', '-fPIC'];
  const [launcher, placement, linkWatcher, codeGaps, dataGaps] = await Promise.all([
    compile('launcher.c', 'launcher', ['-O1']),
    compile('placement.c', 'placement.so', [...library, '-ldl']),
    compile('link-watcher.c', 'link-watcher.so', library),
    gaps('CODE'),
    gaps('DATA'),
  ]);
  return { launcher, placement, linkWatcher, codeGaps, dataGaps };
}
