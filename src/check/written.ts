import type { Stats } from 'node:fs';
import { closeSync, lstatSync, openSync, readSync } from 'node:fs';
import { resolve } from 'node:path';
import { unique } from '../base/collections.ts';
import { digest } from '../base/hash.ts';
import { isInside } from '../os/paths.ts';
import type { Builder } from '../workload/builder.ts';
import type { ShellExit } from '../workload/shell.ts';
import { wordingOf } from './wording.ts';

/** All that one run put out, as lines: what it printed under `PRINTED`, and each file that it wrote under its path. */
export type Outputs = ReadonlyMap<string, readonly string[]>;
export const PRINTED = '';

/** What tools leave behind describes the code, and not the program's result. */
const OF_TOOLS = /(^|\/)(\.[^/]+|CMakeFiles|Testing|gmon\.out|perf\.data)(\/|$)|\.(gcda|gcno|profraw|d)$/;
const LARGEST_TEXT = 2 ** 22;
/** A binary file is compared in blocks, so that a date in its header does not hide the rest. */
const BLOCK = { least: 256, most: 2 ** 20, share: 1 / 1000 };

/** Call it before a run, and what it gives after, with the paths under the root that the run changed. */
export function watchOutputs({
  workspace,
  workload,
}: Builder): (exit: ShellExit, inTree: readonly string[]) => Outputs {
  const statsOf = (path: string): Stats | undefined => lstatSync(path, { throwIfNoEntry: false });
  const outside = unique(workspace.readsOf(workload.run))
    .flatMap((record) => (record.startsWith('w/') ? record.slice(1) : []))
    .filter((path) => !isInside(workspace.scratch, path) && !/^\/(proc|sys)\//.test(path))
    .map((path) => ({ path, old: statsOf(path) }));
  return (exit, inTree) => {
    // Nothing outside the root is put back, so a log that grows there holds what earlier runs wrote.
    const rewritten = outside.filter(({ path, old }) => {
      const now = statsOf(path);
      return now && now.mtimeMs !== old?.mtimeMs && now.size <= (old?.size || Infinity);
    });
    const outputs = new Map([[PRINTED, wordingOf(exit, workload)]]);
    for (const name of [
      ...inTree.filter((path) => !OF_TOOLS.test(path)),
      ...rewritten.map(({ path }) => path),
    ]) {
      const path = resolve(workspace.home, name);
      const stats = statsOf(path);
      const lines =
        stats?.isFile() &&
        linesOf(path, stats.size, (stdout) => wordingOf({ ...exit, stdout, stderr: '' }, workload));
      if (lines) outputs.set(name, lines);
    }
    return outputs;
  };
}

/** Undefined for compiled code, which a run that calls `make` may write. */
function linesOf(path: string, size: number, wording: (text: string) => string[]): string[] | undefined {
  const file = openSync(path, 'r');
  const read = (start: number, length: number): Buffer => {
    const data = Buffer.alloc(Math.min(length, size - start));
    return data.subarray(0, readSync(file, data, 0, data.length, start));
  };
  try {
    const head = read(0, LARGEST_TEXT);
    if (['\x7fELF', '!<ar'].includes(head.toString('latin1', 0, 4))) return undefined;
    const text = head.toString();
    if (size <= LARGEST_TEXT && !/[\0\uFFFD]/.test(text)) return wording(text);
    const step = Math.min(BLOCK.most, Math.max(BLOCK.least, Math.ceil(size * BLOCK.share)));
    return Array.from(
      { length: Math.ceil(size / step) },
      (_, index) => `bytes with the hash 0x${digest(read(index * step, step).toString('latin1'))}`,
    );
  } finally {
    closeSync(file);
  }
}
