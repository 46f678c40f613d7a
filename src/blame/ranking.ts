import { basename } from 'node:path';
import { groupBy, sum } from '../base/collections.ts';
import type { Hunk } from '../explain/diff.ts';
import { holds } from '../explain/diff.ts';
import type { Difference } from '../explain/difference.ts';
import type { Place } from '../explain/explanation.ts';
import { BUILD_FILE } from '../source/names.ts';
import { wordsIn, wordsOf } from './groups.ts';

/** What a hunk gets of a cost: if it lies elsewhere in the function, and for each changed function between it and the cost. */
const [ELSEWHERE, FURTHER] = [0.25, 0.6];
/** What a constant or a member gets of the costs of the lines that name it, and a build file of all of them. */
const [NAMED, BUILD] = [0.7, 0.25];

/** The seconds that the profile lays at each hunk's door. They only say what to try first. */
export function suspicionOf(
  hunks: readonly Hunk[],
  { entries, functions }: Difference,
  textAround: (place: Place) => string,
): Map<Hunk, number> {
  const scores = new Map(hunks.map((hunk) => [hunk, 0]));
  const add = (hunk: Hunk, seconds: number): void => void scores.set(hunk, (scores.get(hunk) ?? 0) + seconds);
  for (const { frames, side, excess } of entries)
    for (const [depth, frame] of [...new Set(frames)].filter((each) => each.hunks.length > 0).entries())
      for (const hunk of frame.hunks)
        add(hunk, excess * FURTHER ** depth * (holds(hunk[side], frame.line) ? 1 : ELSEWHERE));

  const mentions = groupBy(
    hunks.flatMap((hunk) => [...wordsOf(hunk)].map((word) => ({ word, hunk }))),
    ({ word }) => word,
  );
  for (const each of functions) {
    const rare = wordsIn(textAround(each)).flatMap((word) =>
      mentions.get(word)?.length === 1 ? (mentions.get(word) ?? []) : [],
    );
    for (const hunk of new Set(rare.map((mention) => mention.hunk)))
      add(hunk, NAMED * (each.candidate - each.baseline));
  }
  const whole = sum(entries.map(({ excess }) => excess));
  for (const hunk of hunks) if (BUILD_FILE.test(basename(hunk.file))) add(hunk, BUILD * whole);
  return scores;
}
