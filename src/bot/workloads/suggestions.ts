import { isUtf8 } from 'node:buffer';
import { unique } from '../../base/collections.ts';
import { editsOf } from '../../fix/fix.ts';
import { fixesNamed, type Repairs } from '../../search/repairs.ts';
import { applyEdits } from '../../source/file.ts';
import { plain } from '../../text/escape.ts';
import type { Suggestion } from './state.ts';

/** The runs of a file's new lines that are in one hunk with no deleted line between them, as [first, last]. */
function applicableRanges(patch: string): [number, number][] {
  const ranges: [number, number][] = [];
  let line = 0;
  for (const text of patch.split('\n')) {
    const start = /^@@ -\S+ \+(\d+)/.exec(text)?.[1];
    if (start) line = Number(start);
    if (start || text.startsWith('-')) ranges.push([line, line - 1]);
    else if (/^[ +]/.test(text)) (ranges.at(-1) ?? [0, 0])[1] = line++;
  }
  return ranges;
}

/**
 * The fixes as one suggested change, if all of them fit one. GitHub refuses a range that leaves its hunk, cannot apply
 * one over deleted lines, and lets several suggestions be half applied.
 */
export function suggestionOf(
  fixIds: string[],
  { project, fixes }: Repairs,
  patches: ReadonlyMap<string, string | undefined>,
): Suggestion | undefined {
  const edits = editsOf(fixesNamed({ fixes }, fixIds));
  const [path, other] = unique(edits.map((edit) => edit.path));
  const file = project.files.get(path ?? '');
  if (!path || other || !file) return undefined;
  const start = file.lineStart(Math.min(...edits.map((edit) => edit.start)));
  const end = file.lineEnd(Math.max(...edits.map((edit) => edit.end)));
  const [startLine = 0, line = 0] = [start, end].map(
    (offset) => file.text.slice(0, offset).split('\n').length,
  );
  const changed = applyEdits(file.text, edits);
  const bytes = Buffer.from(changed.slice(start, changed.length - (file.text.length - end)), 'latin1');
  // A comment can carry neither another encoding, nor a carriage return, nor a control character.
  const isPlain =
    file.eol === '\n' &&
    isUtf8(bytes) &&
    String(bytes)
      .split(/[\t\n]/)
      .every((piece) => plain(piece) === piece);
  const fits = applicableRanges(patches.get(path) ?? '').some(
    ([first, last]) => first <= startLine && line <= last,
  );
  return isPlain && fits ? { fixIds, path, startLine, line, text: String(bytes) } : undefined;
}
