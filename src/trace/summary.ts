import { groupsBy, sum, unique, uniqueBy } from '../base/collections.ts';
import type { Subject, TracedSite, Traffic } from '../finding/traffic.ts';
import { keyOf, type Sighting, summed } from './sighting.ts';
import { byPosition } from './subjects.ts';

/** What is estimated to cost less than this share of the traced run is noise, as is what was seen this seldom. */
const LEAST = { share: 0.0005, samples: 12, count: 500, waits: 5 };
const MOST_SITES = 12;

type Seen = Sighting & { run: number };

/** Variables that share a line pair by pair are one subject, and so are the functions behind one library's lock. */
function groupsOf(seen: readonly Seen[]): Seen[][] {
  const membersOf = ({ subject, sites: [site] }: Seen): string[] => {
    if (subject.kind === 'variables') return subject.variables.map(({ file, name }) => `${file} ${name}`);
    const key = keyOf(subject);
    // What has no name goes by the line that uses it.
    return [key.trim() === subject.kind ? `${key} ${site?.file} ${site?.function}` : key];
  };
  const groupOf = new Map<string, Seen[]>();
  for (const each of seen) {
    const members = membersOf(each);
    const [group = [], ...others] = unique(
      members.flatMap((member) => (groupOf.has(member) ? [groupOf.get(member) as Seen[]] : [])),
    );
    group.push(each, ...others.flat());
    for (const member of [...members, ...others.flat().flatMap(membersOf)]) groupOf.set(member, group);
  }
  return unique(groupOf.values());
}

/** The costliest sighting's subject, with the fields, variables or atomics of the rest. */
function subjectOf([{ subject }]: [Seen, ...Seen[]], all: readonly Subject[]): Subject {
  const named = <T extends { name: string }>(items: readonly T[]): [T, ...T[]][] =>
    groupsBy(items, ({ name }) => name).slice(0, 200);
  if (subject.kind === 'fields') {
    const fields = named(all.flatMap((each) => (each.kind === 'fields' ? each.fields : [])));
    return {
      ...subject,
      fields: fields.map((own) => ({ ...own[0], isContended: own.some(({ isContended }) => isContended) })),
    };
  }
  if (subject.kind === 'variables') {
    const variables = named(all.flatMap((each) => (each.kind === 'variables' ? each.variables : [])));
    return { ...subject, variables: variables.map(([first]) => first).sort(byPosition) };
  }
  if (subject.kind === 'shared')
    return all.find((each) => each.kind === 'shared' && each.readMeanwhile) ?? subject;
  if (subject.kind !== 'order') return subject;
  const loads = unique(all.map((each) => (each.kind === 'order' && each.laterLoads) || [])).flat();
  const atomics = named(all.flatMap((each) => (each.kind === 'order' ? each.atomics : [])));
  return {
    ...subject,
    atomics: atomics
      .map((own) => ({ ...own[0], hasOneWriter: own.every(({ hasOneWriter }) => hasOneWriter) }))
      .sort(byPosition),
    laterLoads: uniqueBy(loads, (load) => JSON.stringify(load))
      .sort((a, b) => Number(a.isRetried) - Number(b.isRetried))
      .slice(0, 200),
  };
}

/** What one run of the workload is to be expected to do, from the sightings of each traced run. The costliest is first. */
export function summarise(
  runs: readonly (readonly Sighting[])[],
  cpuSeconds: number,
): (Traffic & { subject: Subject })[] {
  const seen = runs
    .flatMap((sightings, run) => sightings.map((each) => ({ ...each, run })))
    .filter(({ sites }) => sites.length > 0);
  const mean = (some: readonly Seen[], field: 'count' | 'seconds'): number =>
    sum(some.map((each) => each[field])) / runs.length;
  const lines = (sites: readonly TracedSite[]): TracedSite[] =>
    summed(sites)
      .slice(0, MOST_SITES)
      .map((site) => ({ ...site, count: Math.round((site.count ?? 0) / runs.length) }));
  return groupsOf(seen)
    .flatMap((unsorted) => {
      const group = unsorted.sort((a, b) => b.seconds - a.seconds) as [Seen, ...Seen[]];
      // A lock that is seldom waited for may still cost its line's journeys.
      const waits = group.filter(({ unit }) => unit === 'wait');
      const hasWaits =
        mean(waits, 'count') >= LEAST.waits && mean(waits, 'seconds') > mean(group, 'seconds') / 20;
      const counted = hasWaits ? waits : group.filter(({ unit }) => unit !== 'wait');
      const [count, estimatedSeconds] = [
        Math.round(mean(counted, 'count')),
        mean(hasWaits ? group : counted, 'seconds'),
      ];
      const isFaint =
        !hasWaits && (count < LEAST.count || sum(counted.map(({ samples }) => samples)) < LEAST.samples);
      if (isFaint || estimatedSeconds < LEAST.share * cpuSeconds) return [];
      const byRun = groupsBy(group, ({ run }) => run).map((own) => mean(own, 'seconds'));
      return {
        count,
        unit: counted[0]?.unit ?? '',
        threads: Math.max(
          ...groupsBy(group, ({ run }) => run).map(
            (own) => unique(own.flatMap(({ threads }) => threads)).length,
          ),
        ),
        sites: lines(counted.flatMap(({ sites }) => sites)),
        holders: lines(group.flatMap(({ holders = [] }) => holders)),
        estimatedSeconds: Number(estimatedSeconds.toPrecision(3)),
        placements: {
          seen: byRun.filter((seconds) => seconds > Math.max(...byRun) / 50).length,
          of: runs.length,
        },
        // A library's state is not ours to draw.
        line: (group[0].subject.kind !== 'library' && group.find(({ line }) => line?.length)?.line) || [],
        subject: subjectOf(
          group,
          group.map(({ subject }) => subject),
        ),
      };
    })
    .sort((a, b) => b.estimatedSeconds - a.estimatedSeconds);
}
