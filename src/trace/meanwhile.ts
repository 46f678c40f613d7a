import { groupBy, groupsBy, uniqueBy } from '../base/collections.ts';
import { scopedName } from '../dwarf/types.ts';
import type { LaterLoad } from '../finding/traffic.ts';
import type { Places } from './places.ts';
import { type Access, isWrite, passesOf, type Site } from './recording.ts';
import type { Sighting } from './sighting.ts';
import { Subjects } from './subjects.ts';
import { positionOf } from './symbols.ts';

// What is read while an atomic is being written, which decides whether its writes may be weakened or put off. Every
// site's first passes are sampled, so a rare read is seen too, whatever calls, macros and pointers lead to it.

/** Setting a variable up is not among the writes that a read may fall between. */
const LEAST_PASSES = 100;
/** Of one site's addresses, so many are named. */
const MOST_LOADS = 8;

/** Whether an access falls between two of one thread's. */
function isAmong({ time }: Access, own: readonly Access[] | undefined): boolean {
  return own !== undefined && (own[0] as Access).time < time && time < (own.at(-1) as Access).time;
}

/** The loads of other atomics that a thread makes between its `writes`, which are all of one site. */
export function loadsAmong(places: Places, writes: readonly [Access, ...Access[]]): LaterLoad[] {
  const { symbols, recording } = places;
  const subjects = new Subjects(symbols);
  const byThread = groupBy(writes, ({ thread }) => thread);
  const written = new Map(
    [...byThread].map(([thread, own]) => [thread, new Set(own.map(({ address }) => address))]),
  );
  const loads = recording.accesses.filter((access) => {
    const { site, thread, address } = access;
    if ((site.op !== 'load' && site.op !== 'update') || !isAmong(access, byThread.get(thread))) return false;
    return written.get(thread)?.size !== 1 || !written.get(thread)?.has(address);
  });
  const [writer] = symbols.own(places.framesOf(writes[0].site));
  return [...groupBy(loads, ({ site }) => site)].flatMap(([site, all]) =>
    uniqueBy(all, ({ address }) => address)
      .slice(0, MOST_LOADS)
      .flatMap((access) => {
        const { variable } = subjects.holderOf(places.placeOf(access), false);
        const frames = symbols.own(places.framesOf(site));
        // The standard library's own loads, as of a static's guard, ask for no total order.
        if (!frames[0] || !(variable || site.isSeqCst)) return [];
        const isRetried = frames.some(
          (frame) =>
            /\bwhile\s*\(/.test(symbols.lineAt(frame)) ||
            (frame.file === writer?.file && scopedName(frame.function) === scopedName(writer.function)),
        );
        return { ...positionOf(frames[0]), variable, isRetried };
      }),
  );
}

/** Says of each variable that threads share where it is read while one of them is still writing it. */
export function withReaders(places: Places, sightings: readonly Sighting[]): Sighting[] {
  if (!sightings.some(({ subject }) => subject.kind === 'shared')) return [...sightings];
  const subjects = new Subjects(places.symbols);
  const lineOf = (site: Site): string => {
    const [frame] = places.symbols.own(places.framesOf(site));
    return `${frame?.file}:${frame?.line}`;
  };
  const reads = groupsBy(places.recording.accesses, ({ address }) => address).flatMap((all) => {
    const writes = all.filter(({ site }) => isWrite(site) && passesOf(site) >= LEAST_PASSES);
    const writers = groupsBy(writes, ({ thread }) => thread);
    if (writers.length < 2) return [];
    // An addition that is not one instruction reads on its own line.
    const adding = new Set(
      uniqueBy(writes, ({ site }) => site).flatMap(({ site }) => (site.op === 'add' ? [] : lineOf(site))),
    );
    const read = uniqueBy(
      all.filter((each) => !isWrite(each.site) && writers.some((own) => isAmong(each, own))),
      ({ site }) => site,
    ).find(({ site }) => !adding.has(lineOf(site)));
    const [frame] = read ? places.symbols.own(places.framesOf(read.site)) : [];
    return read && frame ? { ...subjects.holderOf(places.placeOf(read)), at: positionOf(frame) } : [];
  });
  return sightings.map((sighting) => {
    const { subject } = sighting;
    if (subject.kind !== 'shared') return sighting;
    const read = reads.find(({ variable }) => variable && variable.name === subject.variable?.name);
    return { ...sighting, subject: { ...subject, readMeanwhile: read?.at } };
  });
}
