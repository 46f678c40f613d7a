import Papa from 'papaparse';
import { UserError, type Warn } from '../base/errors.ts';
import { linesOf } from '../input/decode.ts';
import { LIMITS } from '../input/limits.ts';
import { clip, count, grouped } from '../text/words.ts';
import { headerOf, NS_PER_SECOND, type TraceHeader } from './trace-header.ts';

/** A counter's reading at one place in production. */
export interface TraceRow {
  function: string;
  file: string;
  line: number;
  counter: string;
  value: number;
  /** Null if the value is already a rate. */
  seconds: number | null;
}

export interface Trace {
  rows: TraceRow[];
  unreadable: number;
}

/** A duration past a year is a timestamp. */
const LONGEST_SECONDS = 365 * 86_400;
const EXPECTED =
  'Expected the columns function, file, line, counter, value and, optionally, duration in ns, separated by tabs.';
const SPACES = /(?<=\d)[ '_\u2019\u00a0\u202f\u2009](?=\d{3})/g;

type DecimalMark = '.' | ',' | undefined;

/** The file's decimal mark, if any number in it can be read only one way. */
function decimalMarkOf(numbers: readonly string[]): DecimalMark {
  if (numbers.some((text) => /\.\d{3}[.,]|^\d+,(\d{1,2}|\d{4,})(e|$)/i.test(text))) return ',';
  return numbers.some((text) => /,\d{2,3}[.,]|^\d+\.(\d{1,2}|\d{4,})(e|$)/i.test(text)) ? '.' : undefined;
}

/** The number, or why it is none. */
function parseNumber(text: string, mark: DecimalMark): number | string {
  const digits = text.replace(SPACES, '');
  if (!mark && /^[1-9]\d{0,2}\.\d{3}$/.test(digits))
    return `"${text}" could be a decimal or a grouped number; write it without the dot`;
  const plain =
    mark === ','
      ? digits.replace(/\.(?=\d{3})/g, '').replace(',', '.')
      : digits.replace(/,(?=\d{3}|\d\d,)/g, '');
  return /^\+?\d+(\.\d*)?(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain))
    ? Number(plain)
    : `"${clip(text, 30)}" is not a count`;
}

function delimiterOf(lines: readonly string[]): string {
  const sample = lines.filter((line) => line.trim() && !line.trimStart().startsWith('#')).slice(0, 100);
  const score = (delimiter: string): number =>
    sample.filter((line) => line.split(delimiter).length >= 5).length;
  // Template arguments and grouped digits hold commas, so a comma separates only where nothing else does.
  return (
    ['\t', ';', '|'].find((delimiter) => score(delimiter) > 0 && score(delimiter) >= score(',') / 2) ?? ','
  );
}

/** Puts a function's name together again where unquoted commas have split it. */
function rejoin(cells: string[], delimiter: string): string[] {
  const line = cells.findIndex(
    (cell, index) =>
      index >= 2 && /^\d*$/.test(cell.trim()) && /^[A-Za-z]/.test(cells[index + 1]?.trim() ?? ''),
  );
  return line > 2 ? [cells.slice(0, line - 1).join(delimiter), ...cells.slice(line - 1)] : cells;
}

export function parseTrace(text: string, name: string, warn: Warn): Trace {
  const lines = linesOf(text, LIMITS.traceRows + 2);
  if (lines.length > LIMITS.traceRows + 1)
    throw new UserError(
      `${name} has more than the limit of ${grouped(LIMITS.traceRows)} rows. Sum it by site and counter.`,
    );
  const delimiter = delimiterOf(lines);
  const table: { number: number; cells: string[]; perSecond: number }[] = [];
  let header: TraceHeader | undefined;
  for (const [index, line] of lines.entries()) {
    // A line at a time, so that one stray quote cannot swallow the rows after it.
    const raw = line.includes('"')
      ? (Papa.parse<string[]>(line, { delimiter }).data[0] ?? [])
      : line.split(delimiter);
    const filled = raw.map((cell) => cell.trim()).filter(Boolean);
    if (filled.length === 0 || filled[0]?.startsWith('#')) continue;
    const found = headerOf(raw);
    header = found ?? header;
    // A title is a short row above the data.
    if (found || (table.length === 0 && filled.length < 3)) continue;
    const cells =
      header && (!header.usual || delimiter !== ',')
        ? header.positions.map((position) => raw[position] ?? '')
        : rejoin(raw, delimiter);
    table.push({
      number: index + 1,
      cells: cells.map((cell) => cell.trim()),
      perSecond: header?.perSecond ?? NS_PER_SECOND,
    });
  }

  const mark = decimalMarkOf(table.flatMap(({ cells }) => cells.slice(4, 6)));
  const rows: TraceRow[] = [];
  const faults: string[] = [];
  for (const { number, cells, perSecond } of table) {
    const row = rowOf(cells, mark, delimiter, perSecond);
    if (typeof row === 'string') faults.push(`line ${number}: ${row}`);
    else rows.push(row);
  }
  if (rows.length === 0)
    throw new UserError(
      `${name} has no row that hazlab can read${faults[0] ? ` (${faults[0]})` : ''}. ${EXPECTED}`,
    );
  if (faults.length > 0)
    warn(`${name}: ${count(faults.length, 'row')} unreadable: ${faults.slice(0, 3).join('; ')}.`);
  if (rows.some(({ seconds }) => seconds === null))
    warn(
      `${name}: a row with no duration is taken as events a second. In a header, call that column duration_ns.`,
    );
  return { rows, unreadable: faults.length };
}

function rowOf(
  cells: readonly string[],
  mark: DecimalMark,
  delimiter: string,
  perSecond: number,
): TraceRow | string {
  const [name = '', file = '', lineText = '', counter = '', valueText = '', durationText = '', ...extra] =
    cells;
  if (!counter || !valueText || !(name || file)) return 'it lacks a place, a counter or a value';
  if (
    delimiter === ',' &&
    (extra.some((cell) => /^\d/.test(cell)) || (/^\d{1,3}$/.test(valueText) && /^\d{3}$/.test(durationText)))
  ) {
    return 'its commas may be grouping digits or separating columns; quote the numbers or use tabs';
  }
  const line = lineText ? parseNumber(lineText, mark ?? (lineText.includes(',') ? '.' : ',')) : 0;
  const value = parseNumber(valueText, mark);
  const duration = durationText ? parseNumber(durationText, mark) : 0;
  if (typeof line === 'string' || typeof value === 'string' || typeof duration === 'string') {
    return String([line, value, duration].find((each) => typeof each === 'string'));
  }
  const seconds = duration / perSecond;
  if (seconds > LONGEST_SECONDS)
    return `its duration, ${clip(durationText, 30)}, is over a year; is that a timestamp?`;
  return { function: name, file, line, counter, value, seconds: seconds || null };
}
