import { basename, isAbsolute, relative } from 'node:path';
import { diffArrays } from 'diff';
import { getOrCreate } from '../base/collections.ts';
import { isInside } from '../os/paths.ts';

export type Sanitiser = 'address' | 'undefined' | 'thread';

interface Site {
  file: string;
  line: number;
}

/** One report of a sanitiser. */
export interface Fault {
  sanitiser: Sanitiser;
  /** What went wrong, without addresses, values or types. */
  kind: string;
  message: string;
  /** The frames in the user's source, innermost first. Of a race, the innermost of each access. */
  sites: Site[];
  /** The same for repeats of a fault in one build, and different for two faults on one line. */
  id: string;
  /** The global that threads race for. */
  variable?: string;
}

/** The thread sanitiser cannot see the barriers of an OpenMP library, so it reports races that are none. */
export const OPENMP_RACE = 'race between OpenMP threads';
const LEAK = 'memory leak';
const HEADLINE =
  /^(?=.*(?:ERROR: AddressSanitizer|WARNING: ThreadSanitizer|: runtime error: )|(?:Direct|Indirect) leak of )/m;

/** The faults in a sanitiser's log. `names` are the names of the files in the tree at `home`. */
export function readFaults(log: string, home: string, names: ReadonlySet<string>): Fault[] {
  const siteOf = (text: string): Site[] => {
    const [, file, line] = /(\S+?):(\d+)(?::\d+)?$/.exec(text) ?? [];
    if (!file || !names.has(basename(file)) || file.includes('libsanitizer/')) return [];
    if (isAbsolute(file) && !isInside(home, file)) return [];
    const path = isAbsolute(file) ? relative(home, file) : file.replace(/^(\.\.?\/)+/, '');
    return [{ file: path, line: Number(line) }];
  };
  return log.split(HEADLINE).flatMap((report): Fault[] => {
    const [headline = ''] = report.split('\n', 1);
    const race = /WARNING: ThreadSanitizer: (.*?)(?: \(pid=|$)/.exec(headline)?.[1];
    if (race) {
      const sites = [...report.matchAll(/(?:^ +#\d+ .*\n)+/gm)].slice(0, 2).flatMap(([frames]) =>
        frames
          .split('\n')
          .flatMap((frame) => siteOf(frame.replace(/( \([^()]*\))+$/, '')))
          .slice(0, 1),
      );
      const variable = /Location is global '(.*?)'/.exec(report)?.[1];
      const kind = /\blibg?omp\b/.test(report) ? OPENMP_RACE : race;
      return [
        { sanitiser: 'thread', kind, message: race, sites, variable, id: JSON.stringify([kind, sites]) },
      ];
    }
    const stack = /(?:^ +#\d+ .*\n?)+/m.exec(report)?.[0].trimEnd().split('\n') ?? [];
    const [, place = '', complaint] = /^(.*): runtime error: (.*)/.exec(headline) ?? [];
    const error = /ERROR: AddressSanitizer:? (.*?)(?: on | \(|:|$)/.exec(headline)?.[1];
    const message = complaint ?? error ?? (/^(Direct|Indirect) leak/.test(headline) ? LEAK : undefined);
    if (!message) return [];
    const access = /^(READ|WRITE) of size/m.exec(report)?.[1]?.toLowerCase();
    const sites = [place, ...stack].flatMap(siteOf);
    const kind = [message.replace(/'.*'|0x[\da-f]+|-?\d[\d.e+]*/g, '#'), access].join(' ').trim();
    const where = sites[0] ?? /\(\S+\+0x\w+\)/.exec(report)?.[0];
    return [
      {
        sanitiser: complaint ? 'undefined' : 'address',
        kind,
        message: access ? `${message} (a ${access})` : message.replace(/ 0x[\da-f]+/g, ''),
        sites,
        id: JSON.stringify([kind, place, where]),
      },
    ];
  });
}

export function describeFault({ message, sites: [site] }: Fault): string {
  return site ? `${message} at ${site.file}:${site.line}` : message;
}

/** The text of each file that differs between two trees, by path. */
export type Edits = ReadonlyMap<string, { before: string; after: string }>;

/** The faults that the patch brought. Each old fault excuses one at most, on the line that its own has become. */
export function newFaults(patched: readonly Fault[], original: readonly Fault[], edits: Edits): Fault[] {
  const origins = new Map<string, number[][]>();
  const cameFrom = (now: Site | undefined, old: Site | undefined): boolean => {
    if (!now || !old) return now === old;
    if (now.file !== old.file) return false;
    // A compiler names a file from its own directory, which may not be the root.
    const edited = [...edits].filter(([path]) => `/${path}`.endsWith(`/${now.file}`));
    if (edited.length === 0) return now.line === old.line;
    return edited.some(([path, { before, after }]) =>
      getOrCreate(origins, path, () => originsOfLines(before, after))[now.line - 1]?.includes(old.line),
    );
  };
  const unused = new Set(original);
  return patched.filter(({ sanitiser, kind, sites, variable }) => {
    // Only one race is reported for an address, and which pair of accesses that is varies from run to run.
    if (sanitiser === 'thread')
      return !original.some(
        (old) =>
          (variable !== undefined && old.variable === variable) ||
          sites.length + old.sites.length === 0 ||
          sites.some((site) => old.sites.some((each) => cameFrom(site, each))),
      );
    // A patch may move an allocation that always leaked into a function of its own.
    if (kind === LEAK)
      return !original.some(
        (old) => old.kind === LEAK && [sites[0], ...sites].some((site) => cameFrom(site, old.sites[0])),
      );
    const twin = [...unused].find((old) => old.kind === kind && cameFrom(sites[0], old.sites[0]));
    return !(twin && unused.delete(twin));
  });
}

/** For each line of `after`, the lines of `before` that it may have been: itself, those it replaced, or one that moved. */
function originsOfLines(before: string, after: string): number[][] {
  const linesOf = (text: string): string[] => text.split('\n').map((line) => line.trim());
  const parts = diffArrays(linesOf(before), linesOf(after));
  let next = 1;
  const numbered = parts.map((part) => ({ ...part, lines: part.added ? [] : part.value.map(() => next++) }));
  const removed = new Map<string, number[]>();
  for (const { value, lines } of numbered.filter((part) => part.removed))
    for (const [index, line] of lines.entries())
      getOrCreate(removed, value[index] ?? '', () => []).push(line);
  return numbered.flatMap((part, index) => {
    if (!part.added) return part.removed ? [] : part.lines.map((line) => [line]);
    const replaced = [numbered[index - 1], numbered[index + 1]].flatMap((each) =>
      each?.removed ? each.lines : [],
    );
    return part.value.map((text) => [...replaced, ...(removed.get(text) ?? [])]);
  });
}
