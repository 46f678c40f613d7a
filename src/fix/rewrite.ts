import { unique } from '../base/collections.ts';
import type { Located } from '../finding/located.ts';
import type { Concern } from '../source/concerns.ts';
import type { Edit } from '../source/file.ts';
import { overlap } from '../source/file.ts';
import type { Declared } from '../source/syntax.ts';
import { count, list } from '../text/words.ts';
import type { Fix } from './fix.ts';

/** What a writer makes of one finding. Equal rewrites of several findings become one fix. */
export interface Rewrite extends Pick<Fix, 'isUpperBound' | 'changesOutput' | 'changes'> {
  /** The type, variable or site. `key` tells the names of one declaration apart. */
  target: Pick<Declared, 'file' | 'node'> & { key?: string };
  /** What it does, as a phrase: "separating `Progress::bids` and `asks`". */
  title: string;
  edits: Edit[];
  /** What a person must check. */
  review: string | null;
  /** What it leaves of the finding's hazard, as a sentence. */
  leaves?: string;
  /** Other ways to the same end, to be taken in order if the compiler objects to this one. */
  fallbacks?: Rewrite[];
}

export const CHECK_THERE = 'Check that the change breaks nothing there.';
/** A note names this many uses. */
const MOST_NAMED = 3;

/** A rewrite, or why there is none. */
export type Outcome = Rewrite | string;

/** Gives one outcome, or one for each of several alternatives. */
export type Writer = (finding: Located) => Outcome | Outcome[];

export function leaving(outcome: Outcome, leaves: string | undefined): Outcome {
  return typeof outcome === 'string' || !leaves
    ? outcome
    : { ...outcome, leaves, fallbacks: outcome.fallbacks?.map((each) => ({ ...each, leaves })) };
}

/** Declines a rewrite that would break a use, and gives it a note for the uses that are not known to be harmless. */
export function vetted(rewrite: Omit<Rewrite, 'review'>, concerns: readonly Concern[]): Outcome {
  const broken = concerns.find(({ effect }) => effect === 'breaks');
  if (broken) return `${broken.text}, which the fix would break`;
  return { ...rewrite, review: noteOn(concerns) };
}

export function noteOn(concerns: readonly Concern[]): string | null {
  const doubts = unique(concerns.filter(({ effect }) => effect === 'unknown').map(({ text }) => text));
  const shown = doubts.slice(0, MOST_NAMED).map((text) => `${text}.`);
  const more =
    doubts.length > MOST_NAMED
      ? [`hazlab cannot vouch for ${count(doubts.length - MOST_NAMED, 'other use')} either.`]
      : [];
  return doubts.length > 0 ? [...shown, ...more, CHECK_THERE].join(' ') : null;
}

/** The first of some outcomes that is a rewrite, with the others as its fallbacks. Failing that, the first reason. */
export function firstOf(outcomes: readonly (Outcome | undefined)[]): Outcome | undefined {
  const ways = outcomes.flatMap((each) =>
    typeof each === 'object' ? [each, ...(each.fallbacks ?? [])] : [],
  );
  const [first, ...rest] = ways.map((way) => ({ ...way, fallbacks: undefined }));
  return first ? { ...first, fallbacks: rest } : outcomes.find(Boolean);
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
      changes: rewrites.flatMap(({ changes = [] }) => changes),
      fallbacks: rewrites.some(({ fallbacks }) => fallbacks?.length)
        ? together(rewrites.map((each) => ({ ...(each.fallbacks?.[0] ?? each), fallbacks: undefined })))
        : undefined,
    },
  ];
}
