import { basename } from 'node:path';
import { unique } from '../base/collections.ts';
import type { Hunk, Side } from '../explain/diff.ts';
import { fileIn, textOf } from '../explain/diff.ts';
import { codeOnly } from '../source/masking.ts';
import { C_SOURCE } from '../source/names.ts';
import type { Builder } from '../workload/builder.ts';
import type { Sides } from '../workload/variant.ts';
import { wordsIn } from './groups.ts';

// What the two trees' builds read tells which hunks can matter at all, such as none of a test that was not compiled.

/** The sources, from the root, that any build or run so far has read. None if the compiler's reads were not seen. */
export function sourcesRead({ workspace, workload }: Builder): Set<string> {
  return new Set(workspace.filesReadBy([workload.build, workload.run]).filter((path) => C_SOURCE.test(path)));
}

/** A source counts as read by its name alone, since a build may reach it through a link or a copy. */
export function mayMatter(read: ReadonlySet<string>): (hunk: Hunk) => boolean {
  const names = new Set([...read].map((path) => basename(path)));
  return ({ isInert, isWhole, file }) =>
    !isInert && (isWhole || !C_SOURCE.test(file) || names.size === 0 || names.has(basename(file)));
}

/** Every word of these files' code, in each tree. */
export function vocabularyOf(root: string, sides: Sides, files: Iterable<string>): Record<Side, Set<string>> {
  const wordsOf = (side: Side): Set<string> =>
    new Set(
      [...files].flatMap((file) => {
        const text = textOf(fileIn(root, sides[side], file)) ?? '';
        return unique(wordsIn(C_SOURCE.test(file) ? codeOnly(text) : text));
      }),
    );
  return { baseline: wordsOf('baseline'), candidate: wordsOf('candidate') };
}
