import { groupBy, groupsBy, sum, unique } from '../base/collections.ts';
import { alignmentOf, offsetOf, partsOf, sizeOf } from '../dwarf/types.ts';
import type { Stretch, Subject, Use } from '../finding/traffic.ts';
import type { Places } from './places.ts';
import { type Access, isWrite } from './recording.ts';
import { keyOf, SECONDS, type Sighting, tracedSites } from './sighting.ts';
import { type Named, Subjects } from './subjects.ts';
import { LINE, type Transfer, transfersIn } from './transfers.ts';

/** A thread that writes something fewer times than this in the windows has only set it up. */
const LEAST_WRITES = 3;
/** Lines with fewer sampled transfers are not named. */
const LEAST_TRANSFERS = 2;

/**
 * Heaps and stacks really move from run to run. Globals cannot without a new link, so they are moved here, by `shift`
 * bytes, in each file whose busy globals leave that to chance.
 */
function addressesAt(places: Places, shift: number): (access: Access) => number {
  const { accesses, modules } = places.recording;
  const movable = modules.filter(({ start, end }) => {
    const inside =
      shift === 0
        ? []
        : accesses.filter(({ address, window }) => window && start <= address && address < end);
    const variables = unique(
      unique(inside.map(({ address }) => address)).map((address) => places.globalAt(address)?.variable),
    );
    return variables.some(Boolean) && variables.every((variable) => alignmentOf(variable) <= 16);
  });
  return ({ address }) =>
    movable.some(({ start, end }) => start <= address && address < end) ? address + shift : address;
}

/** The lines that pass between threads, by what lies on them. */
export function sharingIn(places: Places, shift: number): Sighting[] {
  const placed = addressesAt(places, shift);
  const lineOf = (access: Access): number => Math.floor(placed(access) / LINE);
  const subjects = new Subjects(places.symbols);
  const byLine = groupsBy(transfersIn(places.recording.accesses, placed), ({ access }) => lineOf(access));
  const named = byLine
    .filter(({ length }) => length >= LEAST_TRANSFERS)
    .flatMap((onLine) =>
      groupsBy(
        onLine,
        ({ access, cause, isTrue }) =>
          `${access.address} ${isTrue || cause.address} ${access.site.op} ${access.block?.base}`,
      ),
    )
    .map((transfers) => ({ transfers, ...nameOf(transfers[0], places, subjects) }));
  const logged =
    named.length > 0
      ? groupBy(
          places.recording.accesses.filter(({ window }) => window),
          lineOf,
        )
      : new Map<number, Access[]>();
  const near: Near = (access, from, size) =>
    Array.from(
      { length: Math.min(size / LINE + 2, 4096) },
      (_, index) => logged.get(Math.floor((from + placed(access) - access.address) / LINE) + index) ?? [],
    )
      .flat()
      .filter((each) => each.block === access.block && from <= each.address && each.address < from + size);
  return groupsBy(named, ({ subject }) => keyOf(subject)).map((group) => {
    const transfers = group.flatMap((each) => each.transfers);
    const [busiest] = group.sort((a, b) => weightOf(b.transfers) - weightOf(a.transfers));
    const { access } = busiest.transfers[0];
    const count = weightOf(transfers);
    // Each end of a transfer gets half of it.
    const ends = groupBy(
      transfers.flatMap(({ access, cause, weight }) =>
        [access, cause].map(({ site }) => ({ site, weight: weight / 2 })),
      ),
      ({ site }) => site,
    );
    return {
      subject: withUses(group, near, places),
      unit: 'transfer',
      count,
      seconds: count * SECONDS.transfer,
      samples: transfers.length,
      threads: unique(transfers.flatMap((each) => [each.access.thread, each.cause.thread])),
      sites: tracedSites(
        places,
        [...ends].map(([site, own]) => [site, weightOf(own)]),
        group.flatMap(({ words }) => words),
      ),
      line: pictureOf(within(lineOf(access), logged, placed), busiest.transfers, placed, (each) =>
        subjects.expressionOf(places.placeOf(each)),
      ),
    };
  });
}

/** The accesses of a line, with the parts of longer ones that run into it from the lines before. */
function within(
  line: number,
  logged: ReadonlyMap<number, Access[]>,
  placed: (access: Access) => number,
): Access[] {
  return [4, 3, 2, 1, 0].flatMap((back) =>
    (logged.get(line - back) ?? []).flatMap((access) => {
      const outside = Math.max(0, line * LINE - placed(access));
      return outside < access.size
        ? { ...access, address: access.address + outside, size: access.size - outside }
        : [];
    }),
  );
}

function weightOf(some: readonly { weight: number }[]): number {
  return sum(some.map(({ weight }) => weight));
}

function nameOf({ access, cause, isTrue }: Transfer, places: Places, subjects: Subjects): Named {
  if (access.site.op === 'libraryLock')
    return { subject: { kind: 'library', functions: [access.site.call] }, words: [access.site.call] };
  const place = places.placeOf(access);
  if (isTrue) return subjects.at(place, access.site.op === 'lock' ? 'lock' : 'shared');
  return subjects.between(place, places.placeOf(cause));
}

function useOf(accesses: readonly Access[]): Use {
  const byThread = [...groupBy(accesses, ({ thread }) => thread)].sort(([a], [b]) => a - b);
  const writers = byThread.filter(
    ([, own]) => own.filter(({ site }) => isWrite(site)).length >= LEAST_WRITES,
  );
  const readers = byThread.filter(
    (each) => !writers.includes(each) && each[1].some(({ site }) => !isWrite(site)),
  );
  return { writers: writers.map(([thread]) => thread), readers: readers.map(([thread]) => thread) };
}

/** The logged accesses to some bytes of the object that an access is of. */
type Near = (access: Access, from: number, size: number) => Access[];
type Passing = Named & { transfers: [Transfer, ...Transfer[]] };

/** Adds who writes and reads each field or variable, which is what a new layout is made from. The busiest is first. */
function withUses(group: readonly [Passing, ...Passing[]], near: Near, places: Places): Subject {
  const [busiest] = group;
  const { subject, object, transfers } = busiest;
  const [{ access, cause }] = transfers;
  if (subject.kind === 'variables') {
    const ends = [access, cause].map((each) => places.placeOf(each));
    const variables = subject.variables.map((variable) => {
      const end = ends.find((each) => places.symbols.declarationOf(each.variable)?.name === variable.name);
      return { ...variable, ...useOf(end ? near(access, end.base, sizeOf(end.type)) : []) };
    });
    return { ...subject, variables };
  }
  if (subject.kind !== 'fields' || !object) return subject;
  const own = partsOf(object.type).flatMap((field) => {
    const useIn = (each: Passing): Use =>
      useOf(
        each.object
          ? near(each.transfers[0].access, each.object.base + offsetOf(field), sizeOf(field.type))
          : [],
      );
    const [here, contention] = [useIn(busiest), group.find(({ words }) => words.includes(field.name))];
    // A field may be idle in the busiest object, and contended in another of its type.
    const use = isUsed(here) || !contention ? here : useIn(contention);
    return field.name && (contention || isUsed(use))
      ? { name: field.name, isContended: Boolean(contention), ...use }
      : [];
  });
  const inherited = subject.fields.filter(({ name }) => !own.some((each) => each.name === name));
  return { ...subject, fields: [...inherited, ...own].slice(0, 200) };
}

function isUsed({ writers, readers }: Use): boolean {
  return writers.length + readers.length > 0;
}

/** Who wrote and read which bytes of a line, while the blocks of these transfers lived on it. */
function pictureOf(
  accesses: readonly Access[],
  [{ access, cause }]: [Transfer, ...Transfer[]],
  placed: (access: Access) => number,
  nameAt: (access: Access) => string,
): Stretch[] {
  const alive = accesses.filter(
    ({ block, window }) => block === access.block || block === cause.block || window === access.window,
  );
  const stretches: Stretch[] = [];
  for (const [offset, own] of [...groupBy(alive, (each) => placed(each) % LINE)].sort(([a], [b]) => a - b)) {
    const last = stretches.at(-1);
    const use = useOf(own);
    const size = Math.min(LINE - offset, own.at(-1)?.size || 1);
    if (isUsed(use) && offset >= (last ? last.offset + last.size : 0))
      stretches.push({ offset, size, name: nameAt(own.at(-1) as Access), ...use });
  }
  return stretches;
}

/** Whether some other layout could put two threads' data on one line. */
export function hasNearMiss(accesses: readonly Access[]): boolean {
  const lines = groupBy(
    accesses.filter(({ window }) => window),
    ({ address }) => Math.floor(address / LINE),
  );
  return [...lines].some(([line, own]) => {
    const both = [...own, ...(lines.get(line + 1) ?? [])];
    const { writers, readers } = useOf(both);
    return writers.length > 0 && writers.length + readers.length > 1;
  });
}
