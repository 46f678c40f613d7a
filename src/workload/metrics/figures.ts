import { groupsBy } from '../../base/collections.ts';
import { shellWord } from '../../text/escape.ts';
import { clip } from '../../text/words.ts';
import { columnAt } from './columns.ts';
import { NUMBER, readPattern } from './pattern.ts';
import { parseNumber } from './reading.ts';
import { unitAround } from './surroundings.ts';
import { betterIn } from './units.ts';

// Finds the times and rates that a program prints in a form of its own.

export interface Figure {
  /** Its line of the output. */
  line: string;
  /** A metric that finds it, if one could be made. */
  pattern?: string;
}

interface Sighting {
  line: string;
  start: number;
  token: string;
  isCsv: boolean;
  isRate: boolean;
}

const MOST = { figures: 6, lines: 2000, alike: 4 };
/** Labels and headings that mean a time or a rate even without a unit. */
const TELLING =
  /(?<![a-z])((run|wall|cpu|real)?time|elapsed|took|duration|latency|throughput|speed|bandwidth|rate|score)(?![a-z])/i;
const DIGITS = String.raw`[\d.,]+`;

function escaped(text: string): string {
  // The shell and YAML escape a quote in different ways.
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll("'", '.');
}

function literal(text: string): string {
  return (
    escaped(text)
      // Figures change from run to run, and so may their units.
      .replace(/(?<![\w])\d[\d,\\.]*[^\s,;|]*/g, String.raw`\S+`)
      .replace(/\s+/g, String.raw`\s+`)
  );
}

/** The shortest pattern, from the words around a number, that finds that number alone. */
function patternFor(output: string, { line, start, token, isCsv }: Sighting): string | undefined {
  const [before, after] = [line.slice(0, start), line.slice(start + token.length)];
  const digits = isCsv ? String.raw`[\d.e+-]+` : DIGITS;
  const words = [...before.matchAll(/(?<=^|[\s,;|])\p{L}/gu)].map(({ index }) => index);
  const phrase = /\p{L}(?:[\p{L}/_ ()-]|(?<=\p{L}\d*)\d)*"?[:=]?\s*$/u.exec(before)?.index;
  const lead = (from: number): string => `${literal(before.slice(from).trimEnd())}\\s*`;
  const ending = literal(/^\s*[^\s,;|)]+/.exec(after)?.[0] ?? '');
  const leads = [...(phrase === undefined ? [] : [phrase]), ...words.reverse()].map(lead);
  const candidates = isCsv
    ? [`^${escaped(before.split(',', 1).join())}${',[^,]*'.repeat(before.split(',').length - 2)},(${digits})`]
    : [
        ...leads.map((each) => `${each}(${digits})`),
        `(${digits})${ending}`,
        `^${literal(before)}(${digits})`,
        // A row may be known by a number, as in "threads=2".
        ...(/^\D+\d{1,3}\D+$/.test(before) ? [`^${escaped(before).replace(/\s+/g, '\\s+')}(${digits})`] : []),
      ];
  // Of lines that are all alike, the last is the likeliest to be a total.
  const [near = ''] = leads;
  if (near) candidates.push(`${near}(${digits})(?![^]*?${near}\\d)`);
  if (ending) candidates.push(`(${digits})${ending}(?![^]*?\\d${ending})`);
  const wanted = parseNumber(token)?.value;
  return candidates.find((pattern) => {
    const found = readPattern(output, pattern);
    return typeof found !== 'string' && found.value === wanted;
  });
}

/** The lines worth a look, each with its offset: of many that differ only in their numbers, the first few and the last. */
function linesOf(output: string): { line: string; offset: number }[] {
  let end = 0;
  const lines = output.split('\n').map((line) => {
    end += line.length + 1;
    return { line: line.slice(0, 400), offset: end - line.length - 1 };
  });
  const kinds = groupsBy(
    lines.filter(({ line }) => /\d/.test(line)),
    ({ line }) => line.replace(/[\d\s.,]+/g, ' '),
  );
  const kept = kinds.flatMap((alike) => alike.toSpliced(MOST.alike - 1, alike.length - MOST.alike));
  return kept.toSpliced(MOST.lines / 2, kept.length - MOST.lines);
}

function sightingsIn(output: string, line: string, offset: number): Sighting[] {
  const isCsv = columnAt(output, offset)?.isCsv ?? false;
  return [...line.matchAll(isCsv ? /\d[\d.]*(?:e[+-]?\d+)?/g : NUMBER)].flatMap(
    ({ index: start, 0: token }) => {
      const [before, at] = [line.slice(0, start), offset + start];
      // It is part of a word or of a time of day, or it is a spread.
      if (/(?:[\w.]|\d:|(?:±|\+\/?-) *)$/.test(before)) return [];
      const unit = unitAround(output, at, at + token.length);
      const label = /[^\d,;]*$/.exec(before)?.[0].slice(-24) ?? '';
      const isLabelled =
        TELLING.test(
          `${label} ${columnAt(output, at)?.heading ?? ''}`.replace(/(?<=[a-z])(?=[A-Z])/g, ' '),
        ) && !/^:\d\d:/.test(line.slice(start + token.length));
      return betterIn(unit) || unit.base.endsWith('/s') || isLabelled
        ? { line, start, token, isCsv, isRate: betterIn(unit) === 'higher' }
        : [];
    },
  );
}

/** Rates come first, since a program that prints both mostly runs for a set time. */
export function figuresIn(output: string): Figure[] {
  return linesOf(output)
    .flatMap(({ line, offset }) => sightingsIn(output, line, offset))
    .sort((a, b) => Number(b.isRate) - Number(a.isRate))
    .slice(0, 4 * MOST.figures)
    .map((each) => ({
      line: clip(each.line.trim().replace(/\s+/g, ' '), 60),
      pattern: patternFor(output, each),
    }))
    .sort((a, b) => Number(!a.pattern) - Number(!b.pattern))
    .filter(({ pattern }, index, all) =>
      pattern ? all.findIndex((each) => each.pattern === pattern) === index : index === 0,
    )
    .slice(0, MOST.figures);
}

export const MAY_BE_TIMED =
  'The run prints times or rates of its own, so it may last a set time, and its wall time cannot show that nothing changed.';

/** What to set `metric` to, a line for each figure. */
export function suggestionsFor(figures: readonly Figure[]): string {
  return [
    'Choose a `metric`, with --metric or in the settings:',
    ...figures.map(({ line, pattern }) =>
      pattern
        ? `metric: ${shellWord(pattern)}  # ${line}`
        : `a pattern that finds one line only, unlike: ${line}`,
    ),
    'metric: wall  # if the run does a fixed amount of work',
  ].join('\n');
}
