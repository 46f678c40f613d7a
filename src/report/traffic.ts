import { groupsBy, unique } from '../base/collections.ts';
import { baseName } from '../finding/finding.ts';
import type { Stretch, TracedSite, Traffic, Use } from '../finding/traffic.ts';
import { fenced, logLine, plain } from '../text/escape.ts';
import { clip, count, figure, grouped, list } from '../text/words.ts';
import { COLUMNS, table } from './layout.ts';

// What a trace saw of one finding, for every form of report: its count, its lines of source and its cache line.

const LINE = 64;
const SITES_SHOWN = 4;
const LEGEND_ROWS = 6;
export const KEY =
  'In a cache line, a digit is the thread that writes the byte, * is several, and r is only read.';

/** Counts from a sample deserve no more digits than these. */
function rough(n: number): number {
  return Number(n.toPrecision(3));
}

/** "2,300,000 transfers, 2 threads, at 1 of 4 layouts". */
export function trafficOf({ count: total, unit, threads, placements }: Traffic): string {
  const where =
    placements && placements.seen < placements.of
      ? `, at ${placements.seen} of ${placements.of} layouts`
      : '';
  return `${count(rough(total), unit)} in a run, by ${count(threads, 'thread')}${where}`;
}

export function estimateOf({ estimatedSeconds }: Traffic): string {
  const seconds = Number(estimatedSeconds.toPrecision(2));
  return seconds < 1 ? `${figure(seconds * 1000)} ms` : `${figure(seconds)} s`;
}

function threadsIn(threads: readonly number[]): string {
  if (threads.length > 4) return count(threads.length, 'thread');
  return `${threads.length > 1 ? 'threads' : 'thread'} ${list(threads.map(String))}`;
}

function useOf({ writers, readers }: Use): string {
  return [
    ...(writers.length > 0 ? [`written by ${threadsIn(writers)}`] : []),
    ...(readers.length > 0 ? [`read by ${threadsIn(readers)}`] : []),
  ].join(', ');
}

function markOf({ writers: [only, other] }: Use): string {
  if (only === undefined) return 'r';
  return other === undefined ? String(only % 10) : '*';
}

/** "locks[0..20].held", from "locks[0].held" and "locks[20].held". */
function rangeOf(first: string, last: string): string {
  const ends = last.match(/(?<=\[)\d+(?=\])/g) ?? [];
  return first.replace(/(?<=\[)\d+(?=\])/g, (start) => unique([start, ends.shift()]).join('..'));
}

/** Neighbours that are used alike, such as the elements of one thread's buffer, as one. */
function joined(line: readonly Stretch[]): Stretch[] {
  const stem = ({ name }: Stretch): string => name.replace(/\[\d+\]/g, '[]');
  let run = 0;
  const runs = groupsBy(
    line.map((each, index) => {
      const last = line[index - 1];
      const goesOn =
        last &&
        last.offset + last.size === each.offset &&
        stem(last) === stem(each) &&
        useOf(last) === useOf(each);
      return { ...each, run: goesOn ? run : ++run };
    }),
    (each) => each.run,
  );
  return runs.map(([first, ...rest]) => {
    const last = rest.at(-1) ?? first;
    const name = last.name === first.name ? first.name : rangeOf(first.name, last.name);
    return { ...first, name, size: Math.min(LINE, last.offset + last.size) - first.offset };
  });
}

function bytesOf({ offset, size }: Stretch): string {
  return size > 1 ? `${offset}-${offset + size - 1}` : String(offset);
}

/** The 64 bytes of the line, one character each, and then what lies where. */
function pictureOf({ line }: Traffic): string[] {
  if (line.length === 0) return [];
  const stretches = joined(line);
  const bytes = Array.from({ length: LINE }, (_, byte) => {
    const stretch = stretches.find(({ offset, size }) => offset <= byte && byte < offset + size);
    return stretch ? markOf(stretch) : '.';
  });
  const shown = stretches
    .toSorted((a, b) => Math.sign(b.writers.length) - Math.sign(a.writers.length))
    .slice(0, LEGEND_ROWS)
    .sort((a, b) => a.offset - b.offset);
  const legend = table(
    shown.map((each) => [bytesOf(each), clip(each.name, 36), useOf(each)]),
    'rll',
  );
  return [`|${bytes.join('')}|`, ...legend.split('\n').map((row) => ` ${row}`)];
}

export function placeOf({ file, line }: Pick<TracedSite, 'file' | 'line'>): string {
  return `${baseName(file)}:${line}`;
}

function sitesOf({ sites, holders }: Traffic, shown: number): string[] {
  const row = (site: TracedSite, note: string): string[] => [placeOf(site), note, clip(site.text ?? '', 48)];
  const rows = [
    ...sites
      .slice(0, shown)
      .map((site) => row(site, site.count === undefined ? '' : grouped(rough(site.count)))),
    ...holders.slice(0, shown >> 1).map((site) => row(site, 'holds it')),
  ];
  return rows.length > 0 ? table(rows, 'lrl').split('\n') : [];
}

/** Lines of fixed width: the source that runs and, if `isWhole`, the cache line. */
export function trafficLines(traffic: Traffic, isWhole = true): string[] {
  const picture = isWhole ? pictureOf(traffic) : [];
  return [...sitesOf(traffic, isWhole ? SITES_SHOWN : 2), ...(picture.length > 0 ? ['', ...picture] : [])];
}

export function trafficText(traffic: Traffic, isWhole = true): string[] {
  return trafficLines(traffic, isWhole).map((line) => line && clip(logLine(`  ${line}`), COLUMNS));
}

export function trafficMarkdown(traffic: Traffic, isWhole = true): string {
  const lines = trafficLines(traffic, isWhole);
  return lines.length > 0 ? fenced(lines.join('\n'), 'text') : '';
}

/** How many colours the page has for threads. */
const HUES = 4;

/** For templates/report/traffic.html.hbs. */
export function trafficView({ sites, holders, line }: Traffic): object {
  const view = (site: TracedSite, note: string): object => ({
    ...{ place: plain(placeOf(site)), file: plain(site.file) },
    ...{ text: plain(site.text ?? ''), note },
  });
  return {
    sites: [
      ...sites.map((site) => view(site, site.count === undefined ? '' : grouped(rough(site.count)))),
      ...holders.map((site) => view(site, 'holds it')),
    ],
    stretches: joined(line).map((stretch) => ({
      ...{ x: stretch.offset * 10, width: stretch.size * 10, middle: stretch.offset * 10 + stretch.size * 5 },
      ...{ bytes: bytesOf(stretch), name: plain(stretch.name), use: useOf(stretch), mark: markOf(stretch) },
      hue:
        stretch.writers.length === 1
          ? `writer-${(stretch.writers[0] ?? 0) % HUES}`
          : stretch.writers.length > 1
            ? 'writers'
            : 'readers',
    })),
    ticks: [0, 16, 32, 48].map((byte) => ({ x: byte * 10, byte })),
  };
}
