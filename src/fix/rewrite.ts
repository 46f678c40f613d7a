import { unique } from '../base/collections.ts';
import type { Located } from '../finding/located.ts';
import type { Concern } from '../source/concerns.ts';
import type { Edit } from '../source/file.ts';
import { overlap } from '../source/file.ts';
import type { Declared } from '../source/syntax.ts';
import { count, list } from '../text/words.ts';
import type { Fix } from './fix.ts';

/** What a writer makes of one finding. Equal rewrites of several findings become one fix. */
export interface Rewrite extends Pick<Fix, 'isUpperBound' | 'changesOutput'> {
  /** The type, variable or site. `key` tells the names of one declaration apart. */
  target: Pick<Declared, 'file' | 'node'> & { key?: string };
  /** What it does, as a phrase: "separating `Progress::bids` and `asks`". */
  title: string;
  edits: Edit[];
  /** What a person must check. */
  review: string | null;
  /** What it leaves of the finding's hazard, as a sentence. */
  leaves?: string;
}

/** A note names this many uses. */
const MOST_NAMED = 3;

/** A rewrite, or why there is none. */
export type Outcome = Rewrite | string;

/** Gives one outcome, or one for each of several alternatives. */
export type Writer = (finding: Located) => Outcome | Outcome[];

export function leaving(outcome: Outcome, leaves: string | undefined): Outcome {
  return typeof outcome === 'string' || !leaves ? outcome : { ...outcome, leaves };
}

/** Declines a rewrite that would break a use, and gives it a note for the uses that are not known to be harmless. */
export function vetted(rewrite: Omit<Rewrite, 'review'>, concerns: readonly Concern[]): Outcome {
  const broken = concerns.find(({ effect }) => effect === 'breaks');
  if (broken) return `${broken.text}, which the fix would break`;
  const doubts = unique(concerns.filter(({ effect }) => effect === 'unknown').map(({ text }) => text));
  const shown = doubts.slice(0, MOST_NAMED).map((text) => `${text}.`);
  const more =
    doubts.length > MOST_NAMED
      ? [`hazlab cannot vouch for ${count(doubts.length - MOST_NAMED, 'other use')} either.`]
      : [];
  const review = [...shown, ...more, 'Check that nothing depends on the old layout.'].join(' ');
  return { ...rewrite, review: doubts.length > 0 ? review : null };
}

/** Rewrites as one. None if they cannot be in one tree. */
export function together(rewrites: readonly Rewrite[]): Rewrite[] {
  const [first] = rewrites;
  const edits = rewrites.flatMap((each) => each.edits);
  if (!first || edits.some((one) => edits.some((other) => overlap(one, other)))) return [];
  return [
    {
      target: first.target,
      title: list(unique(rewrites.map(({ title }) => title))),
      edits,
      review: unique(rewrites.flatMap(({ review }) => review ?? [])).join(' ') || null,
      changesOutput: rewrites.some(({ changesOutput }) => changesOutput),
    },
  ];
}
