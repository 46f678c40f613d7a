import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { writeFiles } from '../../os/files.ts';
import { LAYOUTS } from '../../stats/method.ts';
import { render } from '../../text/templates.ts';
import { runCompiler } from '../compiler.ts';

/** Objects that move what follows them. Between them they give each offset within a cache line equally often. */
export type Gaps = Record<'code' | 'data', string[]>;

const LINE = 64;
const PAGE = 4096;

/** Their sizes are drawn anew for each command, so that no luck of layout comes back with every run. */
export async function assembleGaps(directory: string, signal?: AbortSignal): Promise<Gaps> {
  const assemble = async (kind: keyof Gaps, retain: string): Promise<string[]> => {
    const names = Array.from({ length: LAYOUTS }, (_, index) => `${kind}-${index}`);
    const sources = names.map((name, index) => {
      const size = LINE * randomInt(1, PAGE / LINE) + ((index * (kind === 'code' ? 16 : 8)) % LINE);
      return [`${name}.s`, render('program/gap.s', { isCode: kind === 'code', size, retain })] as const;
    });
    writeFiles(directory, Object.fromEntries(sources));
    await runCompiler(directory, ['-c', ...sources.map(([path]) => path)], signal);
    return names.map((name) => join(directory, `${name}.o`));
  };
  const gapsOf = (kind: keyof Gaps): Promise<string[]> => assemble(kind, 'R').catch(() => assemble(kind, ''));
  const [code, data] = await Promise.all([gapsOf('code'), gapsOf('data')]);
  return { code, data };
}
