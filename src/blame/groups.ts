import { basename } from 'node:path';
import { getOrCreate, groupBy, sum, unique } from '../base/collections.ts';
import type { Hunk, Lines, Side } from '../explain/diff.ts';
import { SIDES } from '../explain/diff.ts';

// Few hunks build when undone alone. Which need each other is guessed from their text, and learnt from failed builds.

export function wordsIn(text: string): string[] {
  return text.match(/[A-Za-z_]\w*/g) ?? [];
}

const stemOf = (file: string): string => basename(file).split('.', 1).join();

/** A file that comes or goes is mentioned by its name. */
export function wordsOf(hunk: Hunk, sides: readonly Side[] = SIDES): Set<string> {
  const includes = ({ text }: Lines): string[] => text.filter((line) => /^\s*#\s*include\s*"/.test(line));
  const texts = sides.flatMap((side) => [
    ...[...hunk[side].code, ...includes(hunk[side])],
    hunk.isWhole && hunk[side].text.length > 0 ? stemOf(hunk.file) : '',
  ]);
  return new Set(wordsIn(texts.join(' ')));
}

/** How many more braces and conditionals it leaves open in the candidate than in the baseline. */
function imbalanceOf({ baseline, candidate }: Hunk): number {
  const open = ({ code }: Lines): number => {
    const matches = (pattern: RegExp): number => code.join('\n').match(pattern)?.length ?? 0;
    return matches(/\{|^#\s*if/gm) - matches(/\}|^#\s*endif/gm);
  };
  return open(candidate) - open(baseline);
}

/**
 * Joins hunks that share a name which only one tree has, and those that open and close the same block. `vocabulary` is
 * every word of each tree. Groups keep the order of their first hunks.
 */
export function groupsOf(hunks: readonly Hunk[], vocabulary: Record<Side, ReadonlySet<string>>): Hunk[][] {
  const leaders = new Map<Hunk, Hunk>();
  const leaderOf = (hunk: Hunk): Hunk => {
    let leader = hunk;
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next;
    return leader;
  };
  const join = (a: Hunk, b: Hunk): void => {
    if (leaderOf(a) !== leaderOf(b)) leaders.set(leaderOf(b), leaderOf(a));
  };
  const firstWith = new Map<string, Hunk>();
  for (const hunk of hunks)
    for (const word of wordsOf(hunk))
      if (!SIDES.every((side) => vocabulary[side].has(word)))
        join(
          getOrCreate(firstWith, word, () => hunk),
          hunk,
        );
  for (const own of groupBy(hunks, ({ file }) => file).values()) {
    let [opener, open] = [own[0], 0];
    for (const hunk of own.toSorted((a, b) => a.candidate.start - b.candidate.start)) {
      if (open === 0) opener = hunk;
      else if (imbalanceOf(hunk) !== 0) join(opener, hunk);
      open += imbalanceOf(hunk);
    }
  }
  return [...groupBy(hunks, leaderOf).values()];
}

/** A hunk this many lines from an error counts half as much as one at it. */
const NEAR = 3;

/** Which of `others` a failed build most likely lacked: those with the rare names that its errors quote, or at their lines. */
export function neededBy(output: string, others: readonly Hunk[]): Hunk[] {
  const complaints = output
    .split('\n')
    .filter((line) => /error|note:|undefined reference|No rule|multiple def/i.test(line));
  const quoted = complaints.flatMap((line) => line.match(/[‘'`][^’']+/g) ?? []);
  const places = complaints.flatMap((line) => [...line.matchAll(/([^\s:/]+):(\d+):/g)]);
  const words = others.map((hunk) => wordsOf(hunk));
  const weights = unique(wordsIn(quoted.join(' '))).map((name) => ({
    name,
    weight: 1 / words.filter((each) => each.has(name)).length,
  }));
  const scores = others.map(({ file, candidate: { start, text } }, index) => {
    const distances = places
      .filter(([, name]) => name === basename(file))
      .map(([, , line]) => Math.max(0, start - Number(line), Number(line) - start - text.length));
    const named = sum(weights.map(({ name, weight }) => (words[index]?.has(name) ? weight : 0)));
    return named + NEAR / (NEAR + Math.min(...distances));
  });
  const best = Math.max(0, ...scores);
  return others.filter((_, index) => best > 0 && (scores[index] ?? 0) > best / 2);
}
