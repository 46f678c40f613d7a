import { fold } from '../input/lenient.ts';

/** Where a trace's columns stand, by its header row. */
export interface TraceHeader {
  /** Of function, file, line, counter, value and duration; -1 where there is no duration. */
  positions: number[];
  /** Whether they are the first columns, in that order. */
  usual: boolean;
  /** Units of the duration in a second. */
  perSecond: number;
}

export const NS_PER_SECOND = 1e9;

const REQUIRED = [
  /^(func|symbol)/,
  /^(file|path|source)/,
  /^line/,
  /^(counter|event)(name)?$/,
  /^(value|count|countervalue)$/,
];

const UNITS: [RegExp, number][] = [
  [/^(ns|nsecs?|nanos(econds)?)?$/, NS_PER_SECOND],
  [/^([uµμ]s(ecs?)?|micros(econds)?)$/, 1e6],
  [/^(ms|msecs?|millis(econds)?)$/, 1e3],
  [/^(s|secs?|seconds)$/, 1],
];

/** The surest first: beside a duration, a column called "time" is when, not how long. */
const DURATIONS = [
  /^(?:duration|dur|elapsed|interval|window|wall|runtime)(?:time)?(?:in)?(.*)$/,
  /^(?:time)?(?:in)?(.*)$/,
];

function durationOf(headings: readonly string[]): { position: number; perSecond: number } {
  for (const pattern of DURATIONS) {
    for (const [position, heading] of headings.entries()) {
      const unit = heading ? pattern.exec(heading)?.[1] : undefined;
      const perSecond = unit === undefined ? undefined : UNITS.find(([name]) => name.test(unit))?.[1];
      if (perSecond) return { position, perSecond };
    }
  }
  return { position: -1, perSecond: NS_PER_SECOND };
}

/** Undefined if the row is no header. */
export function headerOf(cells: readonly string[]): TraceHeader | undefined {
  const headings = cells.map((cell) => fold(cell).replace(/[()[\]/.]/g, ''));
  const required = REQUIRED.map((pattern) => headings.findIndex((heading) => pattern.test(heading)));
  if (required.includes(-1)) return undefined;
  // A header that stops at the value says nothing against a duration after it.
  const { position, perSecond } = headings.slice(REQUIRED.length).some(Boolean)
    ? durationOf(headings)
    : { position: REQUIRED.length, perSecond: NS_PER_SECOND };
  const positions = [...required, position];
  return { positions, usual: positions.every((at, column) => at === column), perSecond };
}
