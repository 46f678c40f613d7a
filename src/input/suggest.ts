import { closest, distance } from 'fastest-levenshtein';
import { UserError } from '../base/errors.ts';
import { clip } from '../text/words.ts';

export function nearest(given: string, known: readonly string[]): string | undefined {
  const typed = given.slice(0, 100).toLowerCase();
  const lowered = known.map((name) => name.toLowerCase());
  const best = closest(typed, lowered);
  return best && distance(typed, best) <= Math.max(2, typed.length / 3)
    ? known[lowered.indexOf(best)]
    : undefined;
}

/** The error for a mistyped name: the likely one, and all that there are. */
export function unknown(kind: string, given: string, known: readonly string[]): UserError {
  const guess = nearest(given, known);
  const hint = guess ? ` Did you mean ${guess}?` : '';
  return new UserError(`Unknown ${kind} "${clip(given, 80)}".${hint} Known: ${known.join(', ')}.`);
}

/** The known name that `given` spells, in any case. */
export function choose<N extends string>(kind: string, given: string, known: readonly N[]): N {
  const found = known.find((name) => name.toLowerCase() === given.trim().toLowerCase());
  if (found === undefined) throw unknown(kind, given, known);
  return found;
}
