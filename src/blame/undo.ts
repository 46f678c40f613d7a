import { groupBy } from '../base/collections.ts';
import type { Hunk } from '../explain/diff.ts';
import { fileIn, linesOf, textOf } from '../explain/diff.ts';
import { unifiedDiff } from '../source/diff.ts';
import type { Change } from '../workload/tree/changes.ts';
import type { Sides, Variant } from '../workload/variant.ts';

/** The files of the candidate that these hunks lie in, as they are without them. */
function undone(root: string, sides: Sides, hunks: readonly Hunk[]): [string, Change][] {
  return [...groupBy(hunks, ({ file }) => file)].map(([file, own]) => {
    const now = fileIn(root, sides.candidate, file);
    if (own[0].isWhole || !now) return [file, fileIn(root, sides.baseline, file)];
    const lines = linesOf(textOf(now) ?? '');
    for (const { baseline, candidate } of own.toSorted((a, b) => b.candidate.start - a.candidate.start))
      lines.splice(candidate.start - 1, candidate.text.length, baseline.text.join(''));
    return [file, { ...now, content: Buffer.from(lines.join(''), 'latin1') }];
  });
}

export function candidateWithout(root: string, sides: Sides, hunks: readonly Hunk[], name: string): Variant {
  if (hunks.length === 0) return sides.candidate;
  return { name, changes: new Map([...sides.candidate.changes, ...undone(root, sides, hunks)]) };
}

/** A binary file or a link has no place in a unified diff, and is left out. */
export function undoingPatch(root: string, sides: Sides, hunks: readonly Hunk[]): Buffer {
  return unifiedDiff(
    undone(root, sides, hunks).flatMap(([path, change]) => {
      const [before, after] = [fileIn(root, sides.candidate, path), change].map(
        (file) => file && textOf(file),
      );
      return before === undefined || after === undefined ? [] : { path, before, after };
    }),
  );
}
