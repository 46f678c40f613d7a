import * as z from 'zod';
import { unlessThrown } from '../../base/errors.ts';
import { looksLikeEvent } from './event-names.ts';
import type { Reading, StatCounter } from './profile.ts';

// One line of `perf stat`, in each of its three forms and any locale.

export type StatRow = Reading & Pick<StatCounter, 'name' | 'unit' | 'running' | 'variance'>;

/** A row, "metric" for a line that holds only a derived figure, or undefined. */
export type Parsed = StatRow | 'metric' | undefined;

/**
 * perf prints no decimals, two, or six and more, and no locale ends a group with those. So the digits
 * after the last mark say whether it is the decimal one, whatever the locale.
 */
function localeNumber(text: string): number {
  const [, whole = text, fraction = ''] = /^(.*)[.,](\d{1,2}|\d{5,})$/.exec(text) ?? [];
  return Number(`${whole.replace(/\D/g, '')}.${fraction}`);
}

const PLACEHOLDER = '<not (?:counted|supported)>';
const TIME = '\\d+[.,]\\d{9}|summary';
/** The second kind is followed by the number of CPUs in it; a thread is "command-tid". */
const SCOPES = { single: 'CPU\\d+|\\S[^#]{0,15}-\\d+', merged: '[SN]\\d+(?:-[A-Z]+\\d+)*' };

const UNIT = /^(?:|msec|ns|us|ms|Joules|[KMG]i?B|Bytes|mWatts|C|%)$/;

function rowOf(fields: Record<string, string | undefined>): Parsed {
  const { time, single, merged, value = '', pmu, running, variance } = fields;
  const unit = fields.unit || fields.unitAfter || '';
  const name = pmu ? `${pmu}/${fields.name}/` : (fields.name ?? '');
  const share = (percent: string | undefined): number | null =>
    percent === undefined ? null : Number((Number(percent.replace(',', '.')) / 100).toPrecision(12));
  return {
    time: time && time !== 'summary' ? Number(time.replace(',', '.')) : null,
    scope: single ?? merged ?? '',
    value: value.startsWith('<') ? null : localeNumber(value),
    // Some releases print the clocks in nanoseconds, with no unit.
    unit:
      unit ||
      (/^(task|cpu)-clock/.test(name) && /^[^<]/.test(value) && !/[.,](\d\d|\d{6})$/.test(value)
        ? 'ns'
        : unit),
    name,
    running: share(running),
    variance: share(variance),
  };
}

const TEXT = new RegExp(
  `^\\s*(?:(?<time>${TIME})\\s+)?(?:(?<merged>${SCOPES.merged})\\s+\\d+\\s+|(?<single>${SCOPES.single})\\s+)??` +
    `(?<value>${PLACEHOLDER}|\\d+(?:[.,'\\u2019\\u00a0\\u202f\\u2009\\ufffd]\\d+| \\d{3}(?!\\d))*)` +
    '(?: (?<unit>[A-Za-z%]+) +|\\s+)(?<name>[A-Za-z][^\\s#]*)' +
    '(?: \\((?<unitAfter>[A-Za-z]+)\\))?(?: \\[(?<pmu>[a-z]\\w+)\\])?(?:\\s+[\\w/.-]+)?\\s*(?:#.*?)?' +
    '(?:\\(\\s*\\+-\\s*(?<variance>[\\d.,]+)%\\s*\\)\\s*)?(?:[([]\\s*(?<running>[\\d.,]+)%[)\\]])?$',
);

const PLACE = new RegExp(`^\\s*(?:(?:${TIME})\\s+)?(?:(?:${SCOPES.merged})\\s+\\d+\\s|CPU\\d+\\s)?`);

export function textRow(line: string): Parsed {
  const fields = line.length < 1000 ? TEXT.exec(line)?.groups : undefined;
  if (fields) {
    // A program's "250 sacks" has the same shape, but not perf's padding between the two.
    const { name = '', unit = '' } = fields;
    const isPadded = unit !== '' || line.includes(`  ${name}`);
    if (looksLikeEvent(name) || (UNIT.test(unit) && (isPadded || /[#%]/.test(line)))) return rowOf(fields);
  }
  // A count before the "#" would be lost with the line.
  const rest = line.replace(PLACE, '');
  return /^\s*(?:[A-Za-z]\S*(?: \(\w+\))?\s+)?#\s+(?:-?[\d.,]+|-?nan)\s|^\s*\([\d.,]+%\)$/.test(rest)
    ? 'metric'
    : undefined;
}

/** Any table may have a number and a word. perf's has an event, or a unit of its own and a percentage of the time. */
function isCsvOfPerf({ name = '', unit = '', running = '' }: Record<string, string | undefined>): boolean {
  if (looksLikeEvent(name) && running !== '') return true;
  return UNIT.test(unit) && (looksLikeEvent(name) || /^(?:100|\d\d?)[.,]\d\d$/.test(running));
}

const SEPARATORS = [';', '\t', '|', ',', ':', ' '].map((separator) => {
  const s = `[${separator}]`;
  // A PMU's terms, between slashes, hold commas of their own.
  const name = `[\\w.-]+/[^/]*/\\w*|[A-Za-z][^${separator}]*`;
  // With spaces between them, only the last fields tell a row from a program's "100 requests done".
  const tail = separator === ' ' ? '' : '?';
  const row = new RegExp(
    `^\\s*(?:(?<time>${TIME})${s})?(?:(?<merged>${SCOPES.merged})${s}\\d+${s}|(?<single>${SCOPES.single})${s})??` +
      `(?<value>${PLACEHOLDER}|\\d+(?:[.,]\\d+)?)${s}(?<unit>(?:[A-Za-z%]+)?)${s}(?<name>${name})` +
      `(?:(?:${s}[A-Za-z/][^${separator}]*)?(?:${s}(?<variance>\\d+[.,]\\d+)%)?${s}\\d+${s}(?<running>\\d+[.,]\\d+)(?:${s}.*)?)${tail}$`,
  );
  const metric = new RegExp(`^\\s*(?:(?:${TIME})${s})?(?:CPU\\d+${s})?(?:${s}.*){4}`);
  return { separator, row, metric };
});

export function csvRow(given: string): Parsed {
  if (given.length > 1000) return undefined;
  // A spreadsheet that has saved the file again may have quoted or padded its cells.
  const line = given.replaceAll('"', '').replace(/ *([;,|]) */g, '$1');
  for (const { row } of SEPARATORS) {
    const fields = row.exec(line)?.groups;
    if (fields && isCsvOfPerf(fields)) return rowOf(fields);
  }
  return SEPARATORS.some(({ separator, metric }) => separator !== ' ' && metric.test(line))
    ? 'metric'
    : undefined;
}

const Figure = z.union([z.string(), z.number()]).transform(String).optional();
const JsonLine = z.looseObject({
  'counter-value': Figure,
  event: z.string().optional(),
  unit: z.string().optional(),
  interval: z.number().optional(),
  'pcnt-running': Figure,
  variance: Figure,
  cpu: Figure,
});

export function jsonRow(line: string): Parsed {
  // In a locale with a decimal comma, perf's JSON is not JSON.
  const json = line.replace(/(" ?: -?\d+),(?=\d)/g, '$1.').replace(/(?<=" ?: )-?nan\b/g, '"nan"');
  const fields = unlessThrown(() => JsonLine.parse(JSON.parse(json)));
  if (!fields) return undefined;
  const { 'counter-value': value, event: name, unit, interval, cpu, variance } = fields;
  if (value === undefined || !name)
    return Object.keys(fields).some((key) => key.startsWith('metric')) ? 'metric' : undefined;
  if (!/^(<not \w+>|\d+([.,]\d+)?)$/.test(value)) return undefined;
  const scope =
    cpu === undefined
      ? ['core', 'cache', 'cluster', 'die', 'socket', 'node', 'thread']
          .map((key) => fields[key])
          .find(Boolean)
      : `CPU${cpu}`;
  const row = rowOf({
    time: interval?.toString(),
    single: scope?.toString(),
    value,
    unit,
    name,
    running: fields['pcnt-running'],
    variance,
  });
  // JSON has no grouping, so its one mark is the decimal one.
  return typeof row === 'object' && row.value !== null
    ? { ...row, value: Number(value.replace(',', '.')) }
    : row;
}
