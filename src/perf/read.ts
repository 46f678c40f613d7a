import { stripVTControlCharacters } from 'node:util';
import { UserError, type Warn } from '../base/errors.ts';
import { nameOf, unreadable } from '../input/read.ts';
import { clip, count } from '../text/words.ts';
import { C2C_TITLE, C2cReader } from './c2c.ts';
import { DOT_RULE } from './columns.ts';
import { FOLDED_LINE, FoldedReader } from './folded.ts';
import { parseTimedHeader } from './header.ts';
import { type Content, type Profile, type Reader, utf8 } from './profile.ts';
import { ReportReader } from './report.ts';
import type { TimeRange } from './sample-tally.ts';
import { ScriptReader } from './script.ts';
import { STAT_BANNER, StatReader } from './stat.ts';
import { csvRow, jsonRow, textRow } from './stat-rows.ts';
import { eachLine } from './stream.ts';

export interface ReadOptions {
  time?: TimeRange;
  /** Have perf resolve source lines in a perf.data file, which is slow. */
  sourceLines?: boolean;
}

/** The kind of a file is told from this much of it. A program's own output may come before perf's. */
const SNIFFED = { lines: 5000, bytes: 2 ** 20 };
const EXPECTED =
  'Expected the output of perf script, perf report --stdio, perf stat or perf c2c report --stdio, folded stacks, or a perf.data file.';

function readerFor(head: readonly string[], options: ReadOptions, warn: Warn): Reader {
  const has = (pattern: RegExp): boolean => head.some((line) => pattern.test(line));
  const data = head.filter((line) => line && !line.startsWith('#')).slice(0, 200);
  const mostly = (test: (line: string) => unknown): boolean => data.filter(test).length > data.length / 2;
  if (has(C2C_TITLE)) return new C2cReader();
  if (has(/^# Samples: .* of event/) || (has(DOT_RULE) && has(/^# .*\b(Overhead|Children)\b/)))
    return new ReportReader(warn);
  if (has(STAT_BANNER)) return new StatReader(!has(/^#\s+time\s/), warn);
  if (data.some(parseTimedHeader)) return new ScriptReader(options.time);
  const isInterval = (line: string): boolean =>
    /^\s*\d+[.,]\d{9}\s/.test(line) && typeof textRow(utf8(line)) === 'object';
  if (data.some((line) => typeof (jsonRow(line) ?? csvRow(line)) === 'object' || isInterval(line)))
    return new StatReader(false, warn);
  if (has(/^ *\d+[.,]\d\d% .* \[[.kgu]\] /))
    throw new UserError(
      'This looks like `perf report` without its headings, as -q prints it. Only they say what each percentage is: run it without -q.',
    );
  const folded =
    mostly((line) => FOLDED_LINE.test(line)) &&
    !has(/^\t| {2}[0-9a-f]+ /) &&
    (has(/;/) || data.every((line) => /^\S+ \d+$/.test(line)));
  return folded ? new FoldedReader() : new ScriptReader(options.time);
}

/** As from `perf report --stdio-color`. */
function withoutColour(line: string): string {
  return line.includes('\x1b') ? stripVTControlCharacters(line) : line;
}

function isEmpty(content: Content): boolean {
  if (content.kind === 'c2c') return content.lines.length + Object.keys(content.summary).length === 0;
  return (content.kind === 'stat' ? content.counters : content.stacks).length === 0;
}

/** Reads any output of perf, as a stream. Lines that are not understood are counted and reported. */
export async function readProfile(path: string, warn: Warn, options: ReadOptions = {}): Promise<Profile> {
  const name = nameOf(path);
  const head: string[] = [];
  let reader: Reader | undefined;
  let [sniffed, number, unread, example] = [0, 0, 0, ''];
  const feed = (to: Reader, line: string): void => {
    number++;
    if (to.line(line)) return;
    example ||= `, the first being line ${number}: ${clip(utf8(line).trim(), 80)}`;
    unread++;
  };
  const begin = (): Reader => {
    const chosen = readerFor(
      head.map((line) => line.slice(0, 20_000)),
      options,
      warn,
    );
    for (const line of head.splice(0)) feed(chosen, line);
    return chosen;
  };
  await eachLine(path, options.sourceLines ?? false, (bytes, view, start, end) => {
    if (reader?.usualLine?.(view, start, end)) {
      number++;
      return;
    }
    const line = start === end ? '' : withoutColour(bytes.toString('latin1', start, end));
    if (reader) return feed(reader, line);
    sniffed += line.length;
    if (head.push(line) >= SNIFFED.lines || sniffed >= SNIFFED.bytes) reader = begin();
  }).catch((error) => {
    throw unreadable(path, error);
  });
  reader ??= begin();
  const content = reader.finish();
  unread += reader.abandoned ?? 0;
  if (
    options.time &&
    (content.kind !== 'script' || (!isEmpty(content) && content.seconds === 0 && content.stacks.length > 1))
  ) {
    throw new UserError(
      `${name} has no timestamps to choose by. Pass perf.data or the text of \`perf script\`.`,
    );
  }
  if (isEmpty(content))
    throw new UserError(
      `${name} has no samples or counters${options.time ? ' in that time' : ''} that hazlab can read. ${EXPECTED}`,
    );
  if (unread > 0) warn(`${name}: ${count(unread, 'line')} not understood${example}.`);
  return { ...content, unreadLines: unread };
}
