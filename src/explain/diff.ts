import { lstatSync, readFileSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';
import { diffArrays } from 'diff';
import { compareText, unique } from '../base/collections.ts';
import { codeOnly } from '../source/masking.ts';
import { C_SOURCE } from '../source/names.ts';
import type { Change } from '../workload/tree/changes.ts';
import type { Sides, Variant } from '../workload/variant.ts';

export type Side = keyof Sides;
export const SIDES = ['baseline', 'candidate'] as const;

/** What a hunk has in one tree. Text has a character for each byte. */
export interface Lines {
  /** From 1. If there are no lines, it is the line before which the other tree's would stand. */
  start: number;
  /** With their endings. */
  text: string[];
  /** The same lines without comments, the contents of literals or outer space. */
  code: string[];
}

/** Lines that differ between the trees, with no context. */
export interface Hunk extends Sides<Lines> {
  file: string;
  /** It stands for a file that only one tree has, or that cannot be compared by lines. */
  isWhole: boolean;
  /** It changes only comments, space or prose. */
  isInert: boolean;
}

const PROSE = /\.(md|rst|adoc)$|(^|\/)(README|INSTALL|CHANGELOG|ChangeLog|NEWS|LICENSE|AUTHORS)[^/]*$/;
/** A file with more changed lines counts as rewritten. Diffing takes time in the square of this. */
const MOST_EDITS = 4000;

/** A file as a variant of the tree at `root` has it. */
export function fileIn(root: string, { changes }: Pick<Variant, 'changes'>, path: string): Change {
  if (changes.has(path)) return changes.get(path) ?? null;
  const full = join(root, path);
  try {
    const stats = lstatSync(full);
    if (stats.isSymbolicLink()) return { link: readlinkSync(full) };
    return { content: readFileSync(full), executable: Boolean(stats.mode & 0o100) };
  } catch {
    return null;
  }
}

/** Undefined unless it is a text file. */
export function textOf(file: Change): string | undefined {
  return file && 'content' in file && !file.content.includes(0) ? file.content.toString('latin1') : undefined;
}

export function linesOf(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** How two variants of the tree at `root` differ, in the order of files and lines. */
export function hunksBetween(root: string, { baseline, candidate }: Sides): Hunk[] {
  return unique([...baseline.changes.keys(), ...candidate.changes.keys()])
    .sort(compareText)
    .flatMap((file) => hunksIn(file, fileIn(root, baseline, file), fileIn(root, candidate, file)));
}

function hunksIn(file: string, before: Change, after: Change): Hunk[] {
  const texts = [textOf(before), textOf(after)];
  const [old, now] = texts.map((text = ''): Lines => {
    const code = C_SOURCE.test(file) ? codeOnly(text) : text;
    return { start: 1, text: linesOf(text), code: code.split('\n').map((line) => line.trim()) };
  }) as [Lines, Lines];
  // With the code in the key, lines that a new comment swallows count as changed.
  const keysOf = ({ text, code }: Lines): string[] => text.map((line, index) => `${line}\0${code[index]}`);
  const parts = texts.includes(undefined)
    ? undefined
    : diffArrays(keysOf(old), keysOf(now), { maxEditLength: MOST_EDITS });
  if (!parts) return [{ file, baseline: old, candidate: now, isWhole: true, isInert: PROSE.test(file) }];

  const hunks: Hunk[] = [];
  const [from, to] = [
    { old: 0, now: 0 },
    { old: 0, now: 0 },
  ];
  const slice = ({ text, code }: Lines, start: number, end: number): Lines => ({
    ...{ start: start + 1, text: text.slice(start, end), code: code.slice(start, end) },
  });
  for (const { added, removed, count } of [...parts, { added: false, removed: false, count: 0 }]) {
    if (added) to.now += count;
    else if (removed) to.old += count;
    else {
      const [baseline, candidate] = [slice(old, from.old, to.old), slice(now, from.now, to.now)];
      const isInert = PROSE.test(file) || essenceOf(baseline, file) === essenceOf(candidate, file);
      if (baseline.text.length + candidate.text.length > 0)
        hunks.push({ file, baseline, candidate, isWhole: false, isInert });
      from.old = to.old += count;
      from.now = to.now += count;
    }
  }
  return hunks;
}

/** A line with a literal is taken with its comment, since `code` lacks what the literal holds. */
function essenceOf({ text, code }: Lines, file: string): string {
  if (!C_SOURCE.test(file)) return text.join('');
  return code
    .map((line, index) => (/["']/.test(line) ? text[index] : line))
    .join('')
    .replace(/\s/g, '');
}

export function holds({ start, text }: Lines, line: number): boolean {
  return start <= line && line < start + text.length;
}

export function otherSide(side: Side): Side {
  return side === 'baseline' ? 'candidate' : 'baseline';
}
