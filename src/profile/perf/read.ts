import { stripVTControlCharacters } from 'node:util';
import { UserError, type Warn } from '../../base/errors.ts';
import { nameOf, unreadable } from '../../input/read.ts';
import { clip, count, grouped } from '../../text/words.ts';
import { readerFor } from './choose-reader.ts';
import { marginOf, withoutMargin, withPlainSpaces } from './indent.ts';
import { type Content, type Profile, type Reader, utf8 } from './profile.ts';
import type { TimeRange } from './sample-tally.ts';
import { eachLine } from './stream.ts';
import { EXPECTED, OTHERS, refusalOf } from './unread-kinds.ts';

export interface ReadOptions {
  time?: TimeRange;
  /** Have perf resolve source lines in a perf.data file, which is slow. */
  sourceLines?: boolean;
}

/** The kind of a file is told from this much of it. A program's own output may come before perf's. */
const SNIFFED = { lines: 5000, bytes: 2 ** 20 };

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
  let head: string[] = [];
  let reader: Reader | undefined;
  /** The reader again, if the lines need no cleaning. */
  let direct: Reader | undefined;
  let [sniffed, number, blank, unread, preamble, example, margin] = [0, 0, 0, 0, 0, '', ''];
  const feed = (to: Reader, line: string): void => {
    number++;
    if (line === '') blank++;
    if (to.line(line)) return;
    example ||= `, the first being line ${number}: ${clip(utf8(line).trim(), 80)}`;
    if (++unread + blank === number) preamble = unread;
  };
  const begin = (): Reader => {
    const plain = head.map(withPlainSpaces);
    const hasPlainSpaces = plain.every((line, index) => line === head[index]);
    margin = marginOf(plain);
    const lines = plain.map((line) => withoutMargin(line, margin));
    head = lines.filter(Boolean).map((line) => line.slice(0, 20_000));
    const chosen = readerFor(head, name, options.time, warn);
    if (margin === '' && hasPlainSpaces) direct = chosen;
    for (const line of lines) feed(chosen, line);
    return chosen;
  };
  await eachLine(path, options.sourceLines ?? false, (bytes, view, start, end) => {
    if (direct?.usualLine?.(view, start, end)) {
      number++;
      return;
    }
    const line = start === end ? '' : withoutColour(bytes.toString('latin1', start, end));
    if (reader) return feed(reader, direct ? line : withoutMargin(withPlainSpaces(line), margin));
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
  if (isEmpty(content)) {
    if (content.kind === 'report' || content.kind === 'c2c')
      throw new UserError(
        `${name} has the headings of perf ${content.kind}, and no rows that hazlab can read${example}. Make it again with --stdio, from a recording that has samples.`,
      );
    const nothing = `has no samples or counters${options.time ? ' in that time' : ''} that hazlab can read. ${EXPECTED}`;
    throw new UserError(`${name} ${refusalOf(head, OTHERS) ?? nothing}`);
  }
  // Headings show where perf's text starts, and perf stat shares its stream with the program throughout.
  const excused = { stat: unread, report: preamble, c2c: preamble, script: 0, folded: 0 }[content.kind];
  if (unread - excused > (number - blank - excused) / 2) {
    const seeming = content.kind === 'folded' ? 'folded stacks' : `perf ${content.kind}`;
    throw new UserError(
      `${name} is mostly other text, with a little that looks like ${seeming}: ${count(unread, 'line')} of ${grouped(number - blank)} not understood${example}. Save perf's output to a file of its own, and pass that.`,
    );
  }
  if (unread > 0) warn(`${name}: ${count(unread, 'line')} not understood${example}.`);
  return { ...content, unreadLines: unread };
}
