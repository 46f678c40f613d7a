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
