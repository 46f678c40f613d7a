import { shellWord } from '../../../text/escape.ts';
import { clip } from '../../../text/words.ts';
import { NUMBER, readPattern } from './pattern.ts';
import { betterIn, unitAround, unitOf } from './units.ts';

// Finds the times and rates that a program prints in a form of its own.

export interface Figure {
  /** Its line of the output. */
  line: string;
  /** A metric that finds it, if one could be made. */
  pattern?: string;
}

const MOST = { figures: 6, characters: 100_000 };
/** Labels and headings that mean a time or a rate even without a unit. */
const TELLING =
  /(?<![a-z])((run|wall|cpu|real)?time|elapsed|took|duration|latency|throughput|speed|bandwidth|rate|score)(?![a-z])/i;
const DIGITS = String.raw`[\d.,]+`;

function literal(text: string): string {
  return (
    text
      .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
      // Figures change from run to run, and so may their units.
      .replace(/(?<![\w])\d[\d,\\.]*[^\s,;|]*/g, String.raw`\S+`)
      .replace(/\s+/g, String.raw`\s+`)
  );
}

/** The shortest pattern, from the words around a number, that finds that number alone. */
function patternFor(output: string, line: string, start: number, token: string): string | undefined {
  const [before, after] = [line.slice(0, start), line.slice(start + token.length)];
  const words = [...before.matchAll(/(?<=^|[\s,;|])\p{L}/gu)].map(({ index }) => index);
  const phrase = /\p{L}[\p{L}/_ ()-]*[:=]?\s*$/u.exec(before)?.index;
  const lead = (from: number): string => `${literal(before.slice(from).trimEnd())}\\s*(${DIGITS})`;
  const ending = /^\s*[^\s,;|)]+/.exec(after)?.[0] ?? '';
  const candidates = [
    ...[...(phrase === undefined ? [] : [phrase]), ...words.reverse()].map(lead),
    `(${DIGITS})${literal(ending)}`,
    `^${literal(before)}(${DIGITS})`,
  ];
  const wanted = readPattern(`${token}`, '(.+)');
  return candidates.find((pattern) => {
    const found = readPattern(output, pattern);
    return typeof found !== 'string' && typeof wanted !== 'string' && found.value === wanted.value;
  });
}

/** The places of a heading's cells that name a time or a rate. */
function tellingColumns(heading: string): number[] {
  return cellsOf(heading).flatMap(({ 0: cell }, column) =>
    TELLING.test(cell) || betterIn(unitOf(cell.replace(/^.*[([]|[)\]"]/g, ''))) ? column : [],
  );
}

function cellsOf(line: string): RegExpExecArray[] {
  return [...line.matchAll(/[^\s,;|]+(?: [([]\w+[)\]])?/g)];
}

/** Rates come first, since a program that prints both mostly runs for a set time. */
export function figuresIn(whole: string): Figure[] {
  const output =
    whole.length > MOST.characters ? whole.slice(whole.indexOf('\n', whole.length - MOST.characters)) : whole;
  const found: { line: string; start: number; token: string; isRate: boolean }[] = [];
  let [offset, columns] = [0, [] as number[]];
  for (const line of output.split('\n')) {
    const tokens = [...line.slice(0, 400).matchAll(NUMBER)].filter(
      ({ index }) => !/[\w.:]$/.test(line.slice(0, index)) || /[a-z]:$/i.test(line.slice(0, index)),
    );
    if (tokens.length === 0 && /\p{L}/u.test(line))
      columns = cellsOf(line).length > 1 ? tellingColumns(line) : [];
    for (const { index: start, 0: token } of tokens) {
      const better = betterIn(unitAround(output, offset + start, offset + start + token.length));
      const isLabelled =
        TELLING.test(/[^\d,;]*$/.exec(line.slice(0, start))?.[0].slice(-24) ?? '') &&
        line[start + token.length] !== ':';
      const isInColumn = columns.some((column) => cellsOf(line)[column]?.index === start);
      if (better || isLabelled || isInColumn) found.push({ line, start, token, isRate: better === 'higher' });
    }
    offset += line.length + 1;
  }
  return found
    .sort((a, b) => Number(b.isRate) - Number(a.isRate))
    .slice(0, 4 * MOST.figures)
    .map(({ line, start, token }) => ({
      line: clip(line.trim().replace(/\s+/g, ' '), 60),
      pattern: patternFor(whole, line, start, token),
    }))
    .sort((a, b) => Number(!a.pattern) - Number(!b.pattern))
    .filter(({ pattern }, index) => pattern || index === 0)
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
