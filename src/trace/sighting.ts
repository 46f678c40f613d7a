import { groupsBy, sum, unique } from '../base/collections.ts';
import { scopedName } from '../dwarf/types.ts';
import type { Stretch, Subject, TracedSite } from '../finding/traffic.ts';
import { clip } from '../text/words.ts';
import type { Places } from './places.ts';
import type { Site } from './recording.ts';
import { positionOf } from './symbols.ts';

/** Rough costs on a server's cores. They only rank the findings, and skip what cannot matter. */
export const SECONDS = { transfer: 60e-9, fence: 5e-9, sharedFence: 0.5e-9, allocation: 25e-9, access: 1e-9 };

/** A hazard in one process of one run. */
export interface Sighting {
  subject: Subject;
  unit: 'transfer' | 'wait' | 'operation' | 'allocation';
  count: number;
  seconds: number;
  /** The events that were seen, before any scaling. */
  samples: number;
  threads: number[];
  sites: TracedSite[];
  holders?: TracedSite[];
  line?: Stretch[];
}

/** The project's lines for some sites, each with its part of a count. `words` are the subject's names. */
export function tracedSites(
  places: Places,
  counts: Iterable<readonly [Site, number]>,
  words: readonly string[] = [],
): TracedSite[] {
  const { symbols } = places;
  return summed(
    [...counts].flatMap(([site, count]): TracedSite[] => {
      const frame = symbols.telling(places.framesOf(site), words);
      if (!frame) return [];
      const access = site.op === 'libraryLock' ? 'lock' : site.op;
      return [
        {
          ...positionOf(frame),
          function: clip(scopedName(frame.function), 300),
          access: access === 'none' || access === 'call' || access === 'earlyFree' ? undefined : access,
          count,
          text: textAt(places, frame),
        },
      ];
    }),
  );
}

export function textAt({ symbols }: Places, position: Pick<TracedSite, 'file' | 'line'>): string {
  return clip(Buffer.from(symbols.lineAt(position, 'text'), 'latin1').toString().trim(), 200);
}

/** One entry for each line, the busiest first. A line that reads and writes is known by its write. */
export function summed(sites: readonly TracedSite[]): TracedSite[] {
  const isRead = ({ access }: TracedSite): number => Number(access === 'read' || access === 'load');
  return groupsBy(sites, ({ file, line }) => `${file}:${line}`)
    .map((own) => ({
      ...own.sort((a, b) => isRead(a) - isRead(b) || (b.count ?? 0) - (a.count ?? 0))[0],
      count: sum(own.map(({ count = 0 }) => count)),
    }))
    .sort((a, b) => b.count - a.count);
}

export function threadsOf(sites: Iterable<Site>): number[] {
  return unique([...sites].flatMap(({ passes }) => [...passes.keys()]));
}

/** Equal for the sightings of one hazard, in any process and at any layout. */
export function keyOf(subject: Subject): string {
  const at = (position?: { file: string; line: number; name?: string }): string =>
    position ? `${position.file}:${position.line}:${position.name ?? ''}` : '';
  const parts = (): string[] => {
    switch (subject.kind) {
      case 'fields':
        return [at(subject.type)];
      case 'variables':
        return subject.variables.map(at);
      case 'slots':
        return [at(subject.array ?? subject.allocation ?? subject.element?.declaration)];
      case 'blocks':
        return subject.allocations.map(at);
      case 'order':
        return [at(subject.owner ?? subject.atomics[0])];
      case 'library':
        return subject.functions;
      case 'allocations':
        return [at(subject.allocation)];
      default:
        return [at(subject.variable ?? subject.allocation)];
    }
  };
  return [subject.kind, ...parts()].join(' ');
}

/** At most so many of a site's samples, from all of the run. */
export function spread<T>(all: readonly T[], most: number): T[] {
  const step = Math.ceil(all.length / most);
  return all.filter((_, index) => index % step === 0);
}
