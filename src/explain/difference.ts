import { groupBy, sum, unique, uniqueBy } from '../base/collections.ts';
import type { Cost, CountName, Measure, Profile } from '../profile/profile.ts';
import { COUNTS } from '../profile/profile.ts';
import { marginOf, trimmedMean } from '../stats/differences.ts';
import { mean as meanOf } from '../stats/expected.ts';
import { clip } from '../text/words.ts';
import type { Sides } from '../workload/variant.ts';
import type { Hunk, Side } from './diff.ts';
import { SIDES } from './diff.ts';
import type { ChangedLine, CountChange, Explanation, FunctionChange, Place } from './explanation.ts';
import { LONGEST_NAME, MOST_CHANGES, MOST_FUNCTIONS } from './explanation.ts';
import type { Match, Matched } from './matching.ts';

// Sets two profiles against each other. It does no I/O.

/** Standard deviations. Hundreds of functions are looked at, but few are large enough to be listed. */
const BEYOND_NOISE = 3;
/** A function is listed if it has this share of the difference. */
const NOTABLE = 0.05;
/** Runs whose lengths differ by less are taken to last a fixed time, as a harness's do. */
const SAME_LENGTH = 0.02;
/** A count is listed if it moved by this share. */
const MOVED = 0.1;
/** About the most that one of each costs, in seconds. It only orders the counts, and drops those too few to matter. */
const PRICES: Record<CountName, number> = {
  allocations: 1e-7,
  'allocated bytes': 1e-10,
  'system calls': 2e-6,
  'context switches': 2e-5,
};

/** A cost of either tree. */
export interface Entry extends Omit<Cost, 'frames'> {
  side: Side;
  frames: Matched[];
  /** The index of the frame that it is charged to. */
  charged: number;
  /** In a run, on average. */
  mean: number;
  /** The mean, negative in the faster tree. */
  excess: number;
}

export interface Difference extends Omit<Explanation, 'workload'> {
  /** The costs that were counted as time, for the flame graph and for the order in which to undo hunks. */
  entries: Entry[];
}

const excessOf = (entries: readonly Entry[]): number => sum(entries.map(({ excess }) => excess));
const ownerOf = ({ frames, charged }: Entry): Matched | undefined => frames[charged];

/** The runs of the two profiles are paired by their order. */
export function differenceOf(
  profiles: Sides<Profile>,
  match: Match,
  direction: Explanation['direction'],
): Difference {
  const slow: Side = direction === 'slower' ? 'candidate' : 'baseline';
  const all = SIDES.flatMap((side) =>
    profiles[side].costs.map((cost): Entry => {
      const [frames, mean] = [cost.frames.map((frame) => match(side, frame)), meanOf(cost.amounts)];
      return {
        ...cost,
        side,
        frames,
        mean,
        charged: chargedIn(frames),
        excess: side === slow ? mean : -mean,
      };
    }),
  );
  const having = (measure: Measure): Entry[] => all.filter((entry) => entry.measure === measure);
  const seconds = {
    baseline: meanOf(profiles.baseline.seconds),
    candidate: meanOf(profiles.candidate.seconds),
  };
  const longer = (slow === 'candidate' ? 1 : -1) * (seconds.candidate - seconds.baseline);

  const entries = delaysAmong(having, longer);
  const whole = Math.max(excessOf(entries), longer);
  const least = NOTABLE * Math.max(whole, NOTABLE * seconds[slow]);
  const listed = ranked(entries.filter(ownerOf), (entry) => ownerOf(entry)?.id)
    .filter((own) => excessOf(own) >= least && isBeyondNoise(own))
    .slice(0, MOST_FUNCTIONS);
  const counts = COUNTS.map((name) => ({
    name,
    own: having(name),
    price: excessOf(having(name)) * PRICES[name],
  }))
    .filter(({ own }) => excessOf(own) >= MOVED * amountsOf(own)[slow] && isBeyondNoise(own))
    .filter(({ price }) => price >= least / 5)
    .sort((a, b) => b.price - a.price);
  return {
    ...{ direction, seconds, entries },
    functions: listed.map((own) => functionOf(own, slow)),
    counts: counts.map(({ name, own }) => countOf(name, own, slow)),
    accounts: longer > SAME_LENGTH * seconds[slow] ? Math.min(1, excessOf(listed.flat()) / whole) : null,
    runs: profiles.baseline.seconds.length,
    gaps: uniqueBy(
      SIDES.flatMap((side) => profiles[side].gaps),
      (gap) => gap.replace(/[\d.]+%/, ''),
    ),
  };
}

/** Waits beside a working thread mostly mirror its work, so they count only where the rest explains too little. */
function delaysAmong(having: (measure: Measure) => Entry[], longer: number): Entry[] {
  const [time, overlap] = [having('time'), having('overlap')];
  const siteOf = (entry: Entry): string => `${entry.activity} ${ownerOf(entry)?.id}`;
  const stalls = groupBy(time, siteOf);
  // A sleep that a new lock has serialised stalls the run more and overlaps less, and is no longer than it was.
  const unmasked = ranked([...overlap, ...having('idle')], siteOf).filter(
    (site) => excessOf(site) < 0 && excessOf(stalls.get(siteOf(site[0])) ?? []) > -excessOf(site) / 2,
  );
  const grown = ranked(overlap, siteOf)
    .filter((site) => excessOf(site) > 0)
    .flat();
  const sure = [...time, ...unmasked.flat()];
  const tiers = [[], grown.filter(({ activity }) => activity === 'lock'), grown].map((waits) => [
    ...sure,
    ...waits,
  ]);
  return tiers.find((tier) => excessOf(tier) >= longer / 2) ?? sure;
}

/**
 * A cost goes to the project's innermost frame. If that function is unchanged, and the nearest changed one reaches it
 * from a changed line, it goes to that line: a new call of an old helper is the caller's doing.
 */
function chargedIn(frames: readonly Matched[]): number {
  const nearest = frames.findIndex(({ hunks }) => hunks.length > 0);
  return frames[nearest]?.isOnChange ? nearest : 0;
}

/** Groups, the one that grew most first. */
function ranked<K>(entries: readonly Entry[], keyOf: (entry: Entry) => K): [Entry, ...Entry[]][] {
  return [...groupBy(entries, keyOf).values()]
    .map((group) => ({ group, excess: excessOf(group) }))
    .sort((a, b) => b.excess - a.excess)
    .map(({ group }) => group);
}

function amountsOf(entries: readonly Entry[]): Sides<number> {
  const amount = (side: Side): number => sum(entries.map((entry) => (entry.side === side ? entry.mean : 0)));
  return { baseline: amount('baseline'), candidate: amount('candidate') };
}

function isBeyondNoise(entries: readonly Entry[]): boolean {
  const differences = (entries[0]?.amounts ?? []).map((_, run) =>
    sum(entries.map(({ amounts, excess }) => Math.sign(excess) * (amounts[run] ?? 0))),
  );
  if (differences.length === 1)
    return excessOf(entries) > BEYOND_NOISE * Math.sqrt(sum(entries.map(({ variance = 0 }) => variance)));
  const location = trimmedMean(differences);
  return location.mean > marginOf(location, BEYOND_NOISE);
}

/** The slow tree's largest cost among those of one kind that grew most. */
function typicalOf(
  entries: readonly Entry[],
  slow: Side,
  keyOf: (entry: Entry) => unknown,
): Entry | undefined {
  const [top = []] = ranked(entries, keyOf);
  return top.filter(({ side }) => side === slow).sort((a, b) => b.mean - a.mean)[0];
}

function placeOf(frame: Matched | undefined): Place {
  const { file = '', line = 0 } = frame?.now ?? frame ?? {};
  return { file, line };
}

/** The entries on the line of a function that grew most. */
function worstLineOf(own: readonly Entry[]): Entry[] {
  return ranked(own, (entry) => JSON.stringify(placeOf(ownerOf(entry))))[0] ?? [];
}

const short = (name = ''): string => clip(name, LONGEST_NAME);

function functionOf(own: readonly [Entry, ...Entry[]], slow: Side): FunctionChange {
  const onLine = worstLineOf(own);
  const [alike = []] = ranked(onLine, ({ activity }) => activity);
  const { frames, charged, activity, call } = typicalOf(alike, slow, (entry) => entry.call) ?? own[0];
  const [owner, ...above] = frames.slice(charged);
  const callee = typicalOf(onLine, slow, (entry) => entry.frames[0]?.id)?.frames[0];
  const changed = [owner, ...above].find((frame) => frame?.hunks.length);
  const distance = ({ [slow]: { start } }: Hunk): number => Math.abs(start - (changed?.line ?? 0));
  const nearest = (changed?.hunks ?? []).toSorted((a, b) => distance(a) - distance(b)).slice(0, MOST_CHANGES);
  return {
    ...{ name: short(owner?.name), ...placeOf(owner), ...amountsOf(own), activity, call: short(call) },
    through: callee && callee.id !== owner?.id ? short(callee.name) : null,
    callers: unique(above.filter(({ id }) => id !== owner?.id).map(({ name }) => short(name))).slice(0, 3),
    changes: nearest.map((hunk) => changedLineOf(hunk, slow === 'candidate' ? changed?.line : undefined)),
  };
}

function countOf(name: CountName, entries: readonly Entry[], slow: Side): CountChange {
  // A hand-over between threads counts at both ends. The end with the change above it says more.
  const underChange = entries.filter(({ frames }) => frames.some(({ hunks }) => hunks.length > 0));
  const isHandOver = name === 'context switches' && excessOf(underChange) > excessOf(entries) / 5;
  const [own = []] = ranked(
    (isHandOver ? underChange : entries).filter(ownerOf),
    (entry) => ownerOf(entry)?.id,
  );
  const entry = typicalOf(worstLineOf(own), slow, ({ call }) => call);
  const owner = entry && ownerOf(entry);
  const { baseline, candidate } = amountsOf(entries);
  return {
    ...{ name, baseline: Math.round(baseline), candidate: Math.round(candidate), ...placeOf(owner) },
    ...{ function: short(owner?.name), call: short(entry?.call) },
  };
}

/** A hunk by its first line with a new word, or by `line` of the candidate if it has that. */
export function changedLineOf({ file, baseline, candidate }: Hunk, line = 0): ChangedLine {
  const isRemoved = !candidate.code.some(Boolean) && baseline.code.some(Boolean);
  const { code, text } = isRemoved ? baseline : candidate;
  const old = new Set((isRemoved ? candidate : baseline).code.join(' ').match(/\w+/g));
  const fresh = code.findIndex((each) => each.match(/\w+/g)?.some((word) => !old.has(word)));
  const wanted = line - candidate.start;
  const index =
    !isRemoved && code[wanted] ? wanted : ([fresh, code.findIndex(Boolean)].find((each) => each >= 0) ?? 0);
  const words = Buffer.from(text[index] ?? '', 'latin1')
    .toString()
    .trim();
  return { file, line: candidate.start + (isRemoved ? 0 : index), text: short(words), isRemoved };
}
