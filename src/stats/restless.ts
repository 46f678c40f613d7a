import { groupsBy } from '../base/collections.ts';
import { ascending, median } from './quantiles.ts';

// Some hosts disturb runs too often for each to be tamed as a rarity. A virtual machine's cores may lie near each other
// in one run and far apart in the next, and so double the time of a third of the runs, in either arm. What strikes both
// arms alike is no part of their difference, and a mean would need thousands of pairs to see through it.

/** The spread is taken from the calmest pairs, since half may be disturbed, and is scaled to a standard deviation. */
const CALMEST = { share: 0.25, toDeviation: 3.1 };
/** In standard deviations: how far off a disturbed pair lies, and how unevenly chance may deal those to the arms. */
const DISTURBED = 3;
const IMBALANCE = 2.2;
/** Each arm must have been disturbed at this many layouts, and in this share of the pairs. */
const LEAST = { layouts: 3, share: 0.04 };
/** A layout stands out if the host would disturb it so often with less than this chance. */
const CHANCE = 0.01;

/** Whether both arms are often disturbed, about equally, and at no layout in particular. `d` is a log ratio. */
export function isRestless(pairs: readonly { layout: number; d: number }[]): boolean {
  const centre = median(pairs.map(({ d }) => d));
  const distances = ascending(pairs.map(({ d }) => Math.abs(d - centre)));
  const limit = DISTURBED * CALMEST.toDeviation * (distances[Math.ceil(CALMEST.share * pairs.length)] ?? 0);
  const disturbed = (some: typeof pairs): (typeof pairs)[] =>
    [1, -1].map((sign) => some.filter(({ d }) => sign * (d - centre) > limit));
  const sides = (some: typeof pairs): number[] => disturbed(some).map(({ length }) => length);
  const [up = 0, down = 0] = sides(pairs);
  const fewer = Math.min(up, down);
  const standsOut = (own: typeof pairs): boolean => {
    const most = Math.max(...sides(own));
    let chance = 1;
    for (let each = 0; each < most; each++)
      chance *= ((own.length - each) / (each + 1)) * (fewer / pairs.length);
    return most > own.length / 2 && chance < CHANCE;
  };
  return (
    fewer >= LEAST.share * pairs.length &&
    disturbed(pairs).every((side) => new Set(side.map(({ layout }) => layout)).size >= LEAST.layouts) &&
    Math.abs(up - down) <= IMBALANCE * Math.sqrt(up + down) &&
    !groupsBy(pairs, ({ layout }) => layout).some(standsOut)
  );
}
