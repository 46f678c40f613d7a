import { isUtf8 } from 'node:buffer';
import { structuredPatch } from 'diff';
import { compareText, groupBy } from '../base/collections.ts';
import type { Edit } from './file.ts';
import { applyEdits } from './file.ts';
import { formatted } from './formatting.ts';
import type { Project } from './project.ts';

/** The new text of each file that these edits touch, a character for each byte. */
export function editedTexts(
  project: Project,
  edits: readonly Edit[],
  { isFormatted = true } = {},
): Map<string, string> {
  const byPath = [...groupBy(edits, ({ path }) => path)].sort(([a], [b]) => compareText(a, b));
  return new Map(
    byPath.map(([path, own]) => {
      const text = applyEdits(project.files.get(path)?.text ?? '', own);
      return [path, isFormatted ? formatted(project, path, text, own) : text];
    }),
  );
}

/** The diff that these edits make. It starts from the tree that has `applied`. */
export function diffOf(project: Project, edits: readonly Edit[], applied: readonly Edit[] = []): Buffer {
  const earlier = editedTexts(project, applied);
  return unifiedDiff(
    [...editedTexts(project, edits)]
      .filter(([path, text]) => text !== earlier.get(path))
      .map(([path, after]) => ({
        path,
        after,
        before: earlier.get(path) ?? project.files.get(path)?.text ?? '',
      })),
  );
}

/** With a/ and b/ paths, in the files' own bytes. A text is null where there is no such file. */
export function unifiedDiff(
  files: readonly { path: string; before: string | null; after: string | null }[],
): Buffer {
  const withContext = (context: number): Buffer =>
    Buffer.concat(
      files.flatMap(({ path, before, after }) => {
        const { hunks } = structuredPatch(path, path, before ?? '', after ?? '', '', '', { context });
        // A range of no lines starts at the line before it.
        const range = (start: number, lines: number): string => `${start - Number(lines === 0)},${lines}`;
        const body = hunks.flatMap((hunk) => [
          `@@ -${range(hunk.oldStart, hunk.oldLines)} +${range(hunk.newStart, hunk.newLines)} @@`,
          ...hunk.lines,
        ]);
        const name = (side: string, text: string | null): string => {
          if (text === null) return '/dev/null';
          if (/["\\\t\n]/.test(path)) return JSON.stringify(`${side}/${path}`);
          return `${side}/${path}${path.includes(' ') ? '\t' : ''}`;
        };
        const head = Buffer.from(`--- ${name('a', before)}\n+++ ${name('b', after)}\n`);
        return hunks.length > 0 ? [head, Buffer.from(`${body.join('\n')}\n`, 'latin1')] : [];
      }),
    );
  // JSON can carry only Unicode, so a nearby line in another encoding is left out of the context where it can be.
  return [3, 2, 1].map(withContext).find((diff) => isUtf8(diff)) ?? withContext(3);
}

/** A diff as JSON has it. Written out in `encoding`, it gives the same bytes again. */
export function patchText(diff: Buffer): { patch: string; encoding: 'utf8' | 'latin1' } {
  const encoding = isUtf8(diff) ? 'utf8' : 'latin1';
  return { patch: diff.toString(encoding), encoding };
}
