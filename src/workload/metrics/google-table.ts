import { clip } from '../../text/words.ts';
import { counter, type Line, withTimes } from './google-lines.ts';
import { inNanoseconds, parseNumber, type Reading, withDecimalPoint } from './reading.ts';

const HEADING = /^Benchmark +Time +CPU +Iterations/;
const DIGITS = String.raw`\d[\d.,'\u00a0\u202f]*`;
const TIME = String.raw`(${DIGITS}(?:e\+\d+)?) (ns|us|ms|s)`;
/** The columns are padded, which tells a row from a sentence. */
const TIMES = `${TIME} {2,}${TIME}`;
const ROW = new RegExp(String.raw`^( *\S.*?) +${TIMES} +(${DIGITS})(?= |$)`);
/** In the layout of every release since 1.5, a time is set right in ten places, and its unit in four. */
const LAYOUT = { heading: /Time {13}CPU {3}Iterations/, time: 11, unit: 3 };
const PREFIXES = 'pnum kMGT';

export function linesOfTable(output: string): Line[] | string {
  const rows = output.split('\n');
  const first = rows.findIndex((row) => HEADING.test(row));
  if (first < 0) return [];
  const hasDecimalComma = rows.some(
    (row) => ROW.test(row) && /(?: (?:\d+,\d\d?|0,\d+) [num]?s | \d{1,3}(?:\.\d{3})+(?: +\S+=|$))/.test(row),
  );
  const respelt = (text: string): string => (hasDecimalComma ? withDecimalPoint(text) : text);
  const lines: Line[] = [];
  let heading = '';
  for (const row of rows.slice(first)) {
    if (HEADING.test(row)) heading = row;
    const [, stopped, how, message] = /^(\S.*?) +(ERROR OCCURRED|SKIPPED): (.*)/.exec(row) ?? [];
    if (stopped) lines.push({ name: stopped, failure: how === 'SKIPPED' ? undefined : message });
    const [start = '', name, real = '', unit = '', cpu = '', cpuUnit = '', iterations = ''] =
      ROW.exec(row) ?? [];
    const [wall, busy] = [parseNumber(respelt(real)), parseNumber(respelt(cpu))];
    if (name && wall && busy) {
      const counters = cellsOf(row, start.length, heading).flatMap(
        ([column, cell]) => counterOf(column, cell.includes(',') ? respelt(cell) : cell) ?? [],
      );
      const line = {
        name: nameOf(row, name, real, heading),
        counters,
        iterations: Number(iterations.replace(/\D/g, '')),
      };
      lines.push(withTimes(line, inNanoseconds(wall, unit), inNanoseconds(busy, cpuUnit)));
    } else if (isTorn(row, heading))
      return `Something else was printed in a row of Google Benchmark's table: "${clip(row.trim(), 80)}". Add --benchmark_format=json to the run.`;
  }
  return lines;
}

function timeEndOf(heading: string): number {
  return heading.indexOf(' Time') + ' Time'.length;
}

/** What the program prints with no newline stands before the next name, and pushes that row along by its length. */
function nameOf(row: string, name: string, time: string, heading: string): string {
  const end = row.indexOf(time, name.length) + time.length;
  const shift = end + LAYOUT.unit - timeEndOf(heading);
  const isLaidOut = LAYOUT.heading.test(heading) && end - name.length >= LAYOUT.time;
  const isBetweenWords = shift > 0 && /^\W\w|^.BM_/.test(name.slice(shift - 1));
  return (isLaidOut && isBetweenWords ? name.slice(shift) : name).trim();
}

/** Whether a line has a row's times, without the rest of that row. Catch2's rows have three times. */
function isTorn(row: string, heading: string): boolean {
  const times = new RegExp(TIMES).exec(row);
  if (!times || new RegExp(`${TIMES} +${TIME}`).test(row)) return false;
  const end = times.index + `${times[1]} ${times[2]}`.length;
  return end === timeEndOf(heading) || /^ +\d+(?: |$)/.test(row.slice(times.index + times[0].length));
}

/** Each counter's name and text: from "name=1.5M/s", or from a column, whose heading ends where its cells do. */
function cellsOf(row: string, from: number, heading: string): [string, string][] {
  const rest = row.slice(from);
  const start = HEADING.exec(heading)?.[0].length ?? 0;
  const words = heading.slice(start).match(/\S+/g) ?? [];
  if (words.length === 0 || words[0] === 'UserCounters...')
    return [...rest.matchAll(/ ([^=]+)=(\S+)/g)].map(([, name = '', cell = '']) => [name.trim(), cell]);
  const cells = [...rest.matchAll(/\S+/g)];
  const ends = cells
    .map(({ index, 0: cell }) => start + index + cell.length)
    .filter((end) => end <= heading.length);
  if (
    ends.every((end) => /^\S( |$)/.test(heading.slice(end - 1))) &&
    ends.at(-1) === heading.trimEnd().length
  )
    return ends.map((end, column) => [
      heading.slice(ends[column - 1] ?? start, end).trim(),
      cells[column]?.[0] ?? '',
    ]);
  // A cell that is too wide has pushed the others along. Then only names of one word can be matched.
  const figures = cells.filter(([cell]) => /^-?(\d|nan|inf)/.test(cell));
  return figures.length === words.length
    ? words.map((word, column) => [word, figures[column]?.[0] ?? ''])
    : [];
}

function counterOf(name: string, cell: string): Reading | undefined {
  const [, digits = '', prefix = '', binary, suffix] =
    /^([\d.,]+(?:e[+-]?\d+)?)([pnumkKMGT]?)(i?)(\/s|s)?$/.exec(cell) ?? [];
  const number = parseNumber(digits);
  if (!number) return undefined;
  // Releases before 1.8 print a power of 1024 without the "i".
  const base = binary || name === 'bytes_per_second' ? 1024 : 1000;
  const scale = base ** (PREFIXES.indexOf(prefix.replace('K', 'k') || ' ') - PREFIXES.indexOf(' '));
  return counter(name, { value: number.value * scale, step: number.step * scale }, suffix);
}
