import * as z from 'zod';
import { compareText, unique } from '../base/collections.ts';
import { digest } from '../base/hash.ts';
import type { Finding } from '../finding/finding.ts';
import type { Edit } from '../source/file.ts';
import { overlap } from '../source/file.ts';
import { list } from '../text/words.ts';

/** A finding that a fix does something about. */
export interface Address {
  finding: Finding;
  /** What the fix leaves of the hazard, as a sentence. Null if nothing, and only then can it refute the finding. */
  leaves: string | null;
}

/** Something whose uses a fix may break, for the compiler to list. */
export interface Change {
  /** A `record` gets a new layout. A `slot` is the new type of an array's elements. Of `names`, only mentions are sought. */
  kind: 'record' | 'slot' | 'variable' | 'names';
  name: string;
  /** As a note calls it. */
  title: string;
  /** Where it is declared, in the unpatched tree. */
  file: string;
  line: number;
  /** What code that was not compiled would have to say, to depend on it. */
  words: string[];
  /** Its objects must now start on a cache line. */
  aligns?: boolean;
  /** The lines on which the writer found its uses, as `file:line`, if it has to have found them all. */
  known?: string[];
}

export const FixId = z.string().regex(/^[0-9a-f]{10}$/);

/** A change to the tree. It is the unit that is built, measured and handed over. */
export interface Fix {
  /** A digest of its edits, so that the same change is one fix whichever findings led to it. */
  id: string;
  /** What it does, as a phrase: "separating `Progress::bids` and `asks`". */
  title: string;
  /** Names the type, variable or site. Fixes of one subject are tried as alternatives, and together. */
  subject: string;
  edits: Edit[];
  /** What a person must check. Null if every use of what it changes is known to be harmless. */
  review: string | null;
  addresses: Address[];
  /** The uses of what it changes, as the compiler listed them: lines of the unpatched tree, by path from the root. */
  uses?: { file: string; line: number }[];
  changes?: Change[];
  /** Other forms of it, to be taken in order if the compiler objects to this one. */
  fallbacks?: Fix[];
  /** It differs from the form before it only in spelling. */
  isRespelt?: boolean;
  /** Its edits in a form that compiles only if no initialiser would give its padding a value. */
  withStops?: Edit[];
  /** Once a form has been chosen, the id of the first. */
  firstId?: string;
  /** It takes the hazard away in a way that cannot be shipped, to measure what a redesign could win. */
  isUpperBound?: boolean;
  /** It is meant to change what the program prints, as another sequence of random numbers does. */
  changesOutput?: boolean;
}

export interface Unfixed {
  finding: Finding;
  reason: string;
}

export const BY_HAND =
  'Measure a fix of your own with: hazlab compare --patch FIX.diff --build COMMAND --run COMMAND';

function keyOf({ path, start, end, text }: Edit): string {
  return JSON.stringify([path, start, end, text]);
}

export function idOfEdits(edits: readonly Edit[]): string {
  return digest(unique(edits.map(keyOf)).sort(compareText).join(), 10);
}

export function formsOfFix(fix: Fix): Fix[] {
  return [fix, ...(fix.fallbacks ?? [])];
}

/** Names a fix whichever form is taken, and so without a build. */
export function firstIdOf({ id, firstId = id }: Fix): string {
  return firstId;
}

export function editsOf(fixes: readonly Fix[]): Edit[] {
  return fixes.flatMap(({ edits }) => edits);
}

export function findingsOf({ addresses }: Fix): Finding[] {
  return addresses.map(({ finding }) => finding);
}

/** Whether two fixes cannot be in one tree, because they edit the same text in different ways. */
export function conflict(a: Fix, b: Fix): boolean {
  return a.edits.some((one) => b.edits.some((other) => overlap(one, other)));
}

/** As many of the fixes as can be in one tree, the earlier ones first. */
export function compatible(fixes: readonly Fix[]): Fix[] {
  const kept: Fix[] = [];
  for (const fix of fixes) if (!kept.some((other) => conflict(fix, other))) kept.push(fix);
  return kept;
}

/** Titles may be lists themselves, which a comma then keeps apart. */
export function listOfTitles(titles: readonly string[]): string {
  return titles.some((title) => title.includes(' and ')) ? titles.join(', and ') : list(titles);
}
