import { getOrCreate, groupBy, groupsBy, sum, unique } from '../base/collections.ts';
import { loadsAmong } from './meanwhile.ts';
import type { Places } from './places.ts';
import { type Access, type Block, passesOf, type Site } from './recording.ts';
import { SECONDS, type Sighting, spread, textAt, threadsOf, tracedSites } from './sighting.ts';
import { lastWords, type Named, Subjects } from './subjects.ts';

// The hazards that exact counts show, without a replay: waits, fences and short-lived allocations.

/** Fewer passes than this cannot cost anything that could be measured. */
const BUSY = 1000;
/** The samples of a site that are named, to tell what it works on. */
const NAMED = 40;

export function waitsIn(places: Places): Sighting[] {
  const subjects = new Subjects(places.symbols);
  const waits = groupBy(
    places.recording.accesses.filter(({ holder }) => holder),
    ({ site }) => site,
  );
  return [...waits].flatMap(([site, all]) =>
    spread(all, NAMED).map((wait, _, { length }): Sighting => {
      const { subject, words }: Named =
        site.op === 'libraryLock'
          ? { subject: { kind: 'library', functions: [site.call] }, words: [site.call] }
          : subjects.at(places.placeOf(wait), 'lock');
      const [holder, count] = [wait.holder as Site, site.waits / length];
      return {
        subject,
        unit: 'wait',
        count,
        seconds: site.amount / length,
        samples: count,
        threads: threadsOf([site, holder]),
        sites: tracedSites(places, [[site, count]], words),
        holders: tracedSites(places, [[holder, count]], words),
      };
    }),
  );
}

/** A seq_cst store is a full fence, and so is an update. With one writer, an update can be a load and a plain store. */
export function fencesIn(places: Places): Sighting[] {
  const subjects = new Subjects(places.symbols);
  const atomicWrites = places.recording.accesses.filter(
    ({ site: { op } }) => op === 'store' || op === 'add' || op === 'update',
  );
  const writers = new Map<Block | undefined, Map<number, Set<number>>>();
  const writersOf = ({ block, address }: Access): Set<number> =>
    getOrCreate(
      getOrCreate(writers, block, () => new Map()),
      address,
      () => new Set<number>(),
    );
  for (const access of atomicWrites) writersOf(access).add(access.thread);
  const busy = atomicWrites.filter(({ site }) => site.isSeqCst);
  return [...groupBy(busy, ({ site }) => site)]
    .filter(([site]) => passesOf(site) >= BUSY)
    .flatMap(([site, all]) => {
      const hasOneWriter = all.every((access) => writersOf(access).size === 1);
      const laterLoads = loadsAmong(places, all);
      return spread(all, NAMED).flatMap((access, _, { length }): Sighting[] => {
        const { variable, owner } = subjects.holderOf(places.placeOf(access), false);
        const count = passesOf(site) / length;
        return [
          {
            subject: {
              kind: 'order',
              owner,
              atomics: variable ? [{ ...variable, hasOneWriter }] : [],
              laterLoads,
            },
            unit: 'operation',
            count,
            seconds: count * (hasOneWriter || site.op === 'store' ? SECONDS.fence : SECONDS.sharedFence),
            samples: count,
            threads: threadsOf([site]),
            sites: tracedSites(places, [[site, count]], lastWords(variable)),
          },
        ];
      });
    });
}

export function allocationsIn(places: Places): Sighting[] {
  const churning = places.recording.sites.filter(
    (site) => site.earlyFrees >= Math.max(BUSY / 10, passesOf(site) / 2),
  );
  const located = churning.flatMap((site) => {
    const allocation = places.allocationAt(site);
    return allocation ? { site, allocation } : [];
  });
  return groupsBy(located, ({ allocation: { file, line } }) => `${file}:${line}`).flatMap(
    (group): Sighting[] => {
      const [{ allocation }, sites] = [group[0], unique(group.map(({ site }) => site))];
      const count = sum(sites.map(({ earlyFrees }) => earlyFrees));
      const meanBytes = Math.round(sum(sites.map(({ amount }) => amount)) / sum(sites.map(passesOf)));
      const { call: _, ...position } = allocation;
      return count < BUSY
        ? []
        : [
            {
              subject: { kind: 'allocations', allocation, meanBytes },
              unit: 'allocation',
              count,
              seconds: count * SECONDS.allocation,
              samples: count,
              threads: threadsOf(sites),
              sites: [{ ...position, access: 'allocate', count, text: textAt(places, position) }],
            },
          ];
    },
  );
}
