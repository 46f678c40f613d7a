import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { isInside } from '../os/paths.ts';
import { which } from '../os/process.ts';
import type { Edit } from './file.ts';
import { inOrder } from './file.ts';
import type { Project } from './project.ts';

/** An edited file with the edits' lines as the project's .clang-format would have them, if clang-format is installed. */
export function formatted(
  { root, otherPaths }: Project,
  path: string,
  text: string,
  edits: readonly Edit[],
): string {
  const hasStyle = otherPaths.some(
    (each) => /(^|\/)[._]clang-format$/.test(each) && isInside(join(root, dirname(each)), join(root, path)),
  );
  const program = hasStyle && which('clang-format');
  if (!program) return text;
  let shift = 0;
  const ranges = inOrder(edits).flatMap(({ start, end, text: added }) => {
    const offset = start + shift + added.length - added.trimStart().length;
    shift += added.length - (end - start);
    return [`--offset=${offset}`, `--length=${added.trim().length}`];
  });
  const args = [
    '--style=file',
    '--fallback-style=none',
    '--sort-includes=false',
    `--assume-filename=${join(root, path)}`,
    ...ranges,
  ];
  const { status, stdout } = spawnSync(program, args, {
    input: Buffer.from(text, 'latin1'),
    timeout: 20_000,
    maxBuffer: 2 ** 26,
  });
  const result = status === 0 ? stdout.toString('latin1') : text;
  // What was checked is the unformatted text, so only space may differ.
  return result.replace(/\s/g, '') === text.replace(/\s/g, '') ? result : text;
}
