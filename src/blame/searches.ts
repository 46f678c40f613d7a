// The two searches, apart from how a step is tried. Neither takes an undecided step for an answer.

export type Answer = 'wins' | 'no' | 'undecided';

export interface Least<T> {
  items: T[];
  /** False if the search was stopped before it had tried every part. */
  isMinimal: boolean;
}

/**
 * Narrows down where a history became slow. The tree at `fast` wins time back, and the one at `slow` does not. Trees
 * that do not build or cannot be decided are stepped around, so the result may span several commits.
 */
export async function bisect(
  span: { fast: number; slow: number },
  guesses: readonly number[],
  ask: (tree: number) => Promise<Answer>,
  mayGoOn: () => boolean,
): Promise<typeof span> {
  let { fast, slow } = span;
  const asked = new Set<number>();
  for (let misses = 0; mayGoOn() && misses < MOST_MISSES; ) {
    const middle = (fast + slow) / 2;
    const between = Array.from({ length: slow - fast - 1 }, (_, index) => fast + 1 + index);
    const next = [...guesses, ...between.sort((a, b) => Math.abs(a - middle) - Math.abs(b - middle))].find(
      (tree) => fast < tree && tree < slow && !asked.has(tree),
    );
    if (next === undefined) break;
    asked.add(next);
    const answer = await ask(next);
    if (answer === 'wins') fast = next;
    else if (answer === 'no') slow = next;
    else misses++;
  }
  return { fast, slow };
}

/** After this many commits that give no answer, undoing hunks is the quicker way. */
const MOST_MISSES = 4;

/**
 * Zeller and Hildebrandt's ddmin (2002): shrinks groups that win together until no part of them does. The likeliest
 * come first. `attempt` gives the items that won, which may include others that the part needed, or nothing.
 */
export async function minimise<T>(
  groups: readonly T[][],
  attempt: (part: T[], whole: T[]) => Promise<T[] | undefined>,
  mayGoOn: () => boolean,
): Promise<Least<T>> {
  let [current, pieces] = [groups, 2];
  while (current.length > 1) {
    const whole = current.flat();
    const edge = (index: number): number => Math.ceil((index * current.length) / pieces);
    const parts = Array.from({ length: pieces }, (_, index) =>
      current.slice(edge(index), edge(index + 1)).flat(),
    );
    const complements =
      pieces > 2 ? parts.toReversed().map((part) => whole.filter((item) => !part.includes(item))) : [];
    let won: T[] | undefined;
    for (const part of [...(current === groups ? groups.slice(0, 1) : []), ...parts, ...complements]) {
      if (!mayGoOn()) return { items: whole, isMinimal: false };
      won = await attempt(part, whole);
      if (won) break;
    }
    if (!won && pieces >= current.length) break;
    if (won)
      current = current
        .map((group) => group.filter((item) => won.includes(item)))
        .filter((group) => group.length > 0);
    pieces = won ? 2 : Math.min(2 * pieces, current.length);
  }
  return { items: current.flat(), isMinimal: true };
}
