import { benchmarksIn, textOfRun } from '../workload/metrics/read.ts';
import type { ShellExit } from '../workload/shell.ts';
import { type MetricChoice, metricsOf } from '../workload/workload.ts';

/** Stands for a figure that a good patch may change. */
export const ASIDE = '…';

const NUMBER = String.raw`(?<![\w.])\d+(?:[.,']\d+)*(?:e[+-]?\d+)?`;
const TIME_UNIT = '(?:[pnuµμm]|nano|micro|milli)?s(?:ecs?|econds?)?|min(?:ute)?s?|cycles|ticks|[kMG]?Hz';
const RATE_UNIT = String.raw`(?:[kMG] )?\w*(?:/| per )(?:[num]?s|sec|second|op|iter\w*)|[kMG]?(?:ops|[fqrt]ps|flops|bps)`;
const TIME_WORD = String.raw`(?<![a-z])(?:(?:run|wall|cpu)?time|timestamp|elapsed|took|duration|latency|throughput|speed(?:up)?|bandwidth|[num]s|[num]?secs?|seconds|cycles|[fqrt]ps|p\d{2,3}|(?:max)?rss)(?![a-z])`;
const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*';

/** Figures that may agree in every run of one build, and still are no part of the program's result. */
const INCIDENTAL = [
  new RegExp(String.raw`${NUMBER} ?(?:${RATE_UNIT}|${TIME_UNIT})(?![\w=:])`, 'gi'),
  /\b\d+m[\d.]+s\b|\b\d{4}[-/]\d\d[-/]\d\d(?:T|\b)|(?<!\d)\d\d?:\d\d:\d\d(?:[.,]\d+)?/g,
  new RegExp(String.raw`\b(?:[MTWFS][a-z]{2},? )?(?:${MONTH} +\d\d?|\d\d? ${MONTH})\b`, 'g'),
  /(?<=load averages?: )[\d., ]+/gi,
  // Line numbers in a log, and temporary files.
  /(?<=\w\.(?:c|cc|cpp|cxx|h|hh|hpp):)\d+|\/tmp\/\S+/g,
];
const LABELLED = new RegExp(String.raw`(${TIME_WORD}(?: taken| ?\(\w+\))?["\])]?[ :=]*)${NUMBER}`, 'gi');
const IS_TIME_WORD = new RegExp(`${TIME_WORD}|/s\\b`, 'i');
const HARNESS_LINE =
  /^\s*(?:[|<"{}[\]*]|-{5}|Load Average|Run on|Warning|Recommendations)|\d +[num]?s +\d|\d +\d+ +[\d.]+ [num]?s\b/i;

/** The lines that a run printed, with its metric, a harness's table, times and dates left out. */
export function wordingOf(exit: ShellExit, workload: MetricChoice): string[] {
  const text = textOfRun(exit);
  const benchmarks = benchmarksIn(text).benchmarks.map(({ name, ownName }) => ownName ?? name);
  const isHarness = (line: string): boolean =>
    benchmarks.length > 0 &&
    (HARNESS_LINE.test(line) ||
      benchmarks.some((name) => line.startsWith(name) && /^(_\w+)?\s{2}/.test(line.slice(name.length))));
  const lines = text.split('\n').filter((line) => !isHarness(line));
  const rest = metricsOf(workload).reduce(
    (left, { metric }) => withoutMetric(left, metric),
    lines.join('\n'),
  );
  return withoutTimeColumns(rest.split('\n'))
    .map((line) =>
      INCIDENTAL.reduce((left, pattern) => left.replace(pattern, ASIDE), line)
        .replace(LABELLED, `$1${ASIDE}`)
        // `git describe` marks whichever tree differs from the commit.
        .replace(/[-+]dirty\b/g, '')
        .replace(/\s+/g, ' ')
        .trim(),
    )
    .filter(Boolean);
}

function withoutMetric(text: string, metric: string | undefined): string {
  let span: [number, number] | undefined;
  try {
    span = metric === undefined ? undefined : new RegExp(metric, 'dm').exec(text)?.indices?.[1];
  } catch {
    // A benchmark's name need not be a regular expression.
  }
  if (!span) return text;
  // The pattern may have found only the end of 1,234,567.
  const before = text.slice(0, span[0]);
  const start = before.length - (/(?:\d+[,.'])*$/.exec(before.slice(-40))?.[0].length ?? 0);
  const rest = text.slice(span[1]).replace(new RegExp(`^ ?(?:${RATE_UNIT}|${TIME_UNIT})\\b`), '');
  return `${text.slice(0, start)}${ASIDE}${rest}`;
}

/** In a table, the heading says which figures are times. */
function withoutTimeColumns(lines: readonly string[]): string[] {
  let heading: boolean[] = [];
  return lines.map((line) => {
    const cells = line.split(/[\s,|]+(?!\()/).filter(Boolean);
    const isFigure = (cell: string): boolean => /^[\d.]+$/.test(cell);
    if (/^[\s|+=:-]+$/.test(line)) return line;
    if (!cells.some(isFigure)) heading = cells.map((cell) => IS_TIME_WORD.test(cell) && !/[:=…]/.test(line));
    else if (cells.length !== heading.length) heading = [];
    else if (heading.includes(true))
      return cells.map((cell, index) => (heading[index] && isFigure(cell) ? ASIDE : cell)).join(' ');
    return line;
  });
}
