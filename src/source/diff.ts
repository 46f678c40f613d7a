import { isUtf8 } from 'node:buffer';
import { structuredPatch } from 'diff';
import { compareText, groupBy } from '../base/collections.ts';
import type { Edit } from './file.ts';
import { applyEdits } from './file.ts';
import type { Project } from './project.ts';

/** The new text of each file that these edits touch, a character for each byte. */
export function editedTexts(project: Project, edits: readonly Edit[]): Map<string, string> {
  const byPath = [...groupBy(edits, ({ path }) => path)].sort(([a], [b]) => compareText(a, b));
  return new Map(byPath.map(([path, own]) => [path, applyEdits(project.files.get(path)?.text ?? '', own)]));
}

/** A unified diff with a/ and b/ paths, in the files' own bytes. It starts from the tree that has `applied`. */
export function diffOf(project: Project, edits: readonly Edit[], applied: readonly Edit[] = []): Buffer {
  const before = editedTexts(project, applied);
  const texts = [...editedTexts(project, edits)].filter(([path, text]) => text !== before.get(path));
  const withContext = (context: number): Buffer =>
    Buffer.concat(
      texts.flatMap(([path, text]) => {
        const { hunks } = structuredPatch(
          path,
          path,
          before.get(path) ?? project.files.get(path)?.text ?? '',
          text,
          '',
          '',
          {
            context,
          },
        );
        const body = hunks.flatMap((hunk) => [
          `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
          ...hunk.lines,
        ]);
        const name = (side: string): string =>
          /["\\\t\n]/.test(path)
            ? JSON.stringify(`${side}/${path}`)
            : `${side}/${path}${path.includes(' ') ? '\t' : ''}`;
        return [
          Buffer.from(`--- ${name('a')}\n+++ ${name('b')}\n`),
          Buffer.from(`${body.join('\n')}\n`, 'latin1'),
        ];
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
