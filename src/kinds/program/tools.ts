import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { UserError } from '../../base/errors.ts';
import { writeFiles } from '../../os/files.ts';
import { describeFailure, execute, which } from '../../os/process.ts';
import { templateText } from '../../text/template-files.ts';
import { render } from '../../text/templates.ts';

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
  const invoke = async (args: readonly string[]): Promise<void> => {
    const exit = await execute(compiler, args, { cwd: directory, seconds: 120, signal });
    if (!exit.ok)
      throw new UserError(
        `Install a working C compiler and libc's headers. ${describeFailure(compiler, exit)}`,
      );
  };
  const compile = async (source: string, output: string, flags: readonly string[]): Promise<string> => {
    writeFiles(directory, { [source]: templateText(`program/${source}`) });
    await invoke(['-x', 'c', source, '-o', output, '-O1', ...flags]);
    return join(directory, output);
  };
  const assemble = async (kind: 'code' | 'data', retain: string): Promise<string[]> => {
    const names = Array.from({ length: CODE_LAYOUTS }, (_, index) => `${kind}-${index}`);
    const sources = names.map((name, index) => {
      const size = LINE * randomInt(1, PAGE / LINE) + ((index * (kind === 'code' ? 16 : 8)) % LINE);
      return [`${name}.s`, render('program/gap.s', { isCode: kind === 'code', size, retain })] as const;
    });
    writeFiles(directory, Object.fromEntries(sources));
    await invoke(['-c', ...sources.map(([path]) => path)]);
    return names.map((name) => join(directory, `${name}.o`));
  };
  const gaps = (kind: 'code' | 'data'): Promise<string[]> =>
    assemble(kind, 'R').catch(() => assemble(kind, ''));

  const library = ['-shared', '-fPIC'];
  const [launcher, placement, linkWatcher, codeGaps, dataGaps] = await Promise.all([
    compile('launcher.c', 'launcher', []),
    compile('placement.c', 'placement.so', [...library, '-ldl']),
    compile('link-watcher.c', 'link-watcher.so', library),
    gaps('code'),
    gaps('data'),
  ]);
  return { launcher, placement, linkWatcher, codeGaps, dataGaps };
}
