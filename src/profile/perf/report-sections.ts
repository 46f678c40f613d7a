import { getOrCreate, groupBy, sum, unique } from '../../base/collections.ts';
import type { Warn } from '../../base/errors.ts';
import { emptySamples, type Samples, type Stack } from './profile.ts';

/** One event's rows under one set of headings. */
export interface Section {
  event: string;
  samples: number;
  /** What the rows' weights are shares of; 0 if only their sum says. */
  period: number;
  /** Its rows have exact counts, where its title rounds them down to "2K". */
  countsSamples: boolean;
  /** Its rows are functions or source lines. */
  hasPlaces: boolean;
  stacks: Stack[];
}

/** Half of the last digit of a percentage. */
const ROUNDING = 0.00005;

/** Rows that add up to more than their total are from several reports, whose headings were left out. */
function wholeOf({ event, period, stacks }: Section, warn: Warn): number {
  // An inlined function's row may repeat the weight of the function that holds it.
  const listed = sum(stacks.map((stack) => (stack.frames[0]?.inlined ? 0 : stack.period)));
  if (listed <= period + stacks.length * (period * ROUNDING + 0.5) && period > 0) return period;
  if (period > 0)
    warn(
      `The rows of ${event} add up to over 100%, so shares are of their sum. Pass one whole report, with its headings.`,
    );
  return listed;
}

/** Adds up the sections of each event, each by its own event count. */
export function joinSections(sections: readonly Section[], warn: Warn): Samples {
  const result = emptySamples('report');
  for (const [event, all] of groupBy(sections, (section) => section.event)) {
    const placed = all.filter(({ hasPlaces }) => hasPlaces);
    const used = placed.length > 0 ? placed : all;
    if (used.length < all.length)
      warn(`The file holds reports of ${event} with and without symbols. Only those with symbols are used.`);
    if (used.length > 1)
      warn(`The file holds ${used.length} reports of ${event}. They are added up, each by its event count.`);
    const total = getOrCreate(result.totals, event, () => ({ samples: 0, period: 0 }));
    for (const section of used) {
      const listed = section.countsSamples ? sum(section.stacks.map(({ samples }) => samples)) : 0;
      total.samples += Math.max(section.samples, listed);
      total.period += wholeOf(section, warn);
      result.stacks = result.stacks.concat(section.stacks);
    }
  }
  return result;
}

/** `perf report -w` cuts names to their column. The longest name fills it in any report, but seldom do two. */
export function markCutNames(stacks: readonly Stack[], width: number): void {
  const frames = stacks.flatMap((stack) => stack.frames);
  const filling = frames.filter(({ symbol }) => symbol.length >= width);
  if (
    filling.every(({ symbol }) => symbol.length === width) &&
    unique(filling.map(({ symbol }) => symbol)).length > 1
  )
    for (const frame of filling) frame.cut = true;
}
