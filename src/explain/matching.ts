import { getOrCreate, groupBy, unique } from '../base/collections.ts';
import { lastPartOf } from '../profile/perf/names.ts';
import type { Frame } from '../profile/profile.ts';
import { SourceFile } from '../source/file.ts';
import { annotationsIn, codeOnly } from '../source/masking.ts';
import { functionsIn } from '../source/syntax.ts';
import type { Sides } from '../workload/variant.ts';
import type { Hunk, Side } from './diff.ts';
import { fileIn, holds, otherSide, textOf } from './diff.ts';

// A symbol says little about which function it is: inlining, a new template parameter or a rename changes it. So a
// frame is known by the definition that holds its line, and a line of the baseline by where the diff takes it.

/** A frame of either tree, in terms that both share. */
export interface Matched extends Frame {
  /** The same for one function in both trees. */
  id: string;
  /** Where the candidate has this line, or else its function. Absent if it has neither. */
  now?: Pick<Frame, 'file' | 'line'>;
  /** The change wrote or removed this very line. */
  isOnChange: boolean;
  /** Those that lie in its function. */
  hunks: Hunk[];
}

export type Match = (side: Side, frame: Frame) => Matched;

interface Definition {
  name: string;
  file: string;
  first: number;
  last: number;
}

/** Shorter lines, such as `i++;`, are too common to show that code has moved. */
const DISTINCTIVE = 10;

/** For profiles that come without their source. */
export const matchByName: Match = (_, frame) => ({ ...frame, id: frame.name, isOnChange: false, hunks: [] });

/** `files` are those that the profiles name. */
export async function matchBySource(
  root: string,
  sides: Sides,
  hunks: readonly Hunk[],
  files: readonly string[],
): Promise<Match> {
  const parser = await (await import('../source/parser.ts')).loadParser();
  const read = (side: Side, file: string): string => textOf(fileIn(root, sides[side], file)) ?? '';
  const macros = annotationsIn(files.map((file) => codeOnly(read('candidate', file))));
  const changed = hunks.filter(({ isInert }) => !isInert);
  const parsed = new Map<string, Definition[]>();
  const definitionsIn = (side: Side, file: string): Definition[] =>
    getOrCreate(parsed, hunks.some((hunk) => hunk.file === file) ? `${side}/${file}` : `/${file}`, () =>
      functionsIn(new SourceFile(file, read(side, file), parser, () => macros)).map(({ name, node }) => ({
        ...{ name: name.join('::'), file },
        ...{ first: node.startPosition.row + 1, last: node.endPosition.row + 1 },
      })),
    );
  const definitionAt = (side: Side, { file, line }: Pick<Frame, 'file' | 'line'>): Definition | undefined =>
    definitionsIn(side, file).findLast(({ first, last }) => first <= line && line <= last);
  /** A macro that writes a function, or a class that a macro made the parser take for one. */
  const isSuspect = (side: Side, found: Definition): boolean =>
    /^[A-Z\d_]*$/.test(lastPartOf(found.name)) ||
    definitionsIn(side, found.file).some(({ first, last }) => found.first < first && last < found.last);
  const follow = followerOf(hunks);

  /** The candidate's function of the same name, or else the one that has most of this one's lines. */
  const heirOf = (old: Definition): Definition | undefined => {
    const heirs = Array.from({ length: old.last - old.first + 1 }, (_, index) => {
      const place = follow({ file: old.file, line: old.first + index });
      return (place && definitionAt('candidate', place)) ?? [];
    }).flat();
    const [most] = [...groupBy(heirs, (heir) => heir).values()].sort((a, b) => b.length - a.length);
    const namesake = [...heirs, ...definitionsIn('candidate', old.file)].find(
      ({ name }) => name === old.name,
    );
    return namesake ?? most?.[0];
  };
  const heirs = new Map<Definition, Definition | undefined>();

  const match: Match = (side, frame) => {
    const { file, line } = frame;
    const found = definitionAt(side, frame);
    const own = found && (isNamed(found, frame.name) || !isSuspect(side, found)) ? found : undefined;
    const now = side === 'candidate' ? { file, line } : follow(frame);
    const moved = side === 'baseline' && own && now && definitionAt('candidate', now);
    const heir = side === 'baseline' && own ? moved || getOrCreate(heirs, own, () => heirOf(own)) : undefined;
    const known = heir ?? own;
    const { first = line, last = line } = own ?? {};
    const inside = changed.filter(
      ({ file: path, [side]: { start, text } }) =>
        path === file &&
        start <= last &&
        start + Math.max(1, text.length) > first + Number(text.length === 0),
    );
    const isNew = (hunk: Hunk): boolean =>
      holds(hunk[side], line) &&
      !hunk[otherSide(side)].code.includes(hunk[side].code[line - hunk[side].start] ?? '');
    return {
      ...{ file, line, hunks: inside, isOnChange: inside.some(isNew) },
      id: `${known?.file ?? file}\0${known?.name ?? frame.name}`,
      // The symbol has the scopes that macros open, but addr2line gives an inlined static function its caller's.
      name: known && !(isNamed(known, frame.name) && frame.name.includes('::')) ? known.name : frame.name,
      now: now ?? (heir && { file: heir.file, line: heir.first }),
    };
  };
  const matched = new Map<string, Matched>();
  return (side, frame) =>
    getOrCreate(matched, `${side} ${frame.line} ${frame.name} ${frame.file}`, () => match(side, frame));
}

function isNamed({ name }: Definition, symbol: string): boolean {
  return lastPartOf(symbol).replace(/\s/g, '') === lastPartOf(name);
}

/** Where the candidate has a line of the baseline: in its place, or wherever the change added the same code once. */
function followerOf(hunks: readonly Hunk[]): (place: Pick<Frame, 'file' | 'line'>) => Matched['now'] {
  const byFile = groupBy(hunks, ({ file }) => file);
  const added = groupBy(
    hunks.flatMap(({ file, candidate }) =>
      candidate.code.map((code, index) => ({ code, place: { file, line: candidate.start + index } })),
    ),
    ({ code }) => code,
  );
  return ({ file, line }) => {
    const last = byFile.get(file)?.findLast(({ baseline }) => baseline.start <= line);
    if (!last) return { file, line };
    const { baseline, candidate } = last;
    if (!holds(baseline, line))
      return {
        file,
        line: line - baseline.start - baseline.text.length + candidate.start + candidate.text.length,
      };
    const code = baseline.code[line - baseline.start] ?? '';
    const places = code.length >= DISTINCTIVE ? unique(added.get(code) ?? []) : [];
    return places.length === 1 ? places[0]?.place : undefined;
  };
}
