import { UserError, type Warn } from '../../base/errors.ts';
import { C2C_TITLE, C2cReader } from './c2c.ts';
import { DOT_RULE } from './columns.ts';
import { looksLikeEvent } from './event-names.ts';
import { FOLDED_LINE, FoldedReader } from './folded.ts';
import { parseTimedHeader, parseTimelessHeader } from './header.ts';
import { type Reader, utf8 } from './profile.ts';
import { ReportReader } from './report.ts';
import type { TimeRange } from './sample-tally.ts';
import { ScriptReader } from './script.ts';
import { STAT_BANNER, StatReader } from './stat.ts';
import { csvRow, jsonRow, textRow } from './stat-rows.ts';
import { EXPECTED, LOOKALIKES, OTHERS, refusalOf } from './unread-kinds.ts';

/** What `perf script` prints and a table of numbers does not: a module, a branch, a frame, or a padded hex address. */
const SCRIPT_MARKS = [
  /[0-9a-f] .*\((?:\/.*|\[.*\]|inlined)\)(?: |$)/,
  /\/[MPN-]{1,2}\/[X-]\/[A-]\/\d/,
  /^\t(?=[ 0-9a-f]{16}(?: |$)) *[0-9a-f]{3,}(?: |$)/,
  / (?=[ 0-9a-f]{16}(?: |$)) *(?=\d*[a-f])(?=[a-f]*\d)[1-9a-f][0-9a-f]{2,}(?: |$)/,
];

function isScript(line: string): boolean {
  return SCRIPT_MARKS.some((mark) => mark.test(line)) || looksLikeEvent(parseTimelessHeader(line).event);
}

function isStatRow(line: string): boolean {
  const isInterval = /^\s*\d+[.,]\d{9}\s/.test(line) && typeof textRow(utf8(line)) === 'object';
  return isInterval || typeof (jsonRow(line) ?? csvRow(line)) === 'object';
}

/** "apples 12" has the form too, so it takes a stack or a C++ name to make a file of them a profile. */
function isFolded(data: readonly string[]): boolean {
  const rows = data.map((line) => line.trim()).filter((line) => FOLDED_LINE.test(line) && !/; /.test(line));
  return (
    rows.length > data.length / 2 &&
    !data.some((line) => /^\s+[0-9a-f]+ \S+ /.test(line) && isScript(line)) &&
    (rows.some((line) => /;[^\d\s]/.test(line)) ||
      (rows.every((line) => /^\S+ \d+$/.test(line)) && rows.some((line) => /\w::\w/.test(line))))
  );
}

/** The reader for a file that starts with these lines, blank ones aside. It refuses a file of any other kind. */
export function readerFor(
  head: readonly string[],
  name: string,
  time: TimeRange | undefined,
  warn: Warn,
): Reader {
  const has = (pattern: RegExp): boolean => head.some((line) => pattern.test(line));
  const lines = head.filter((line) => !/^\s*#(?: |$)/.test(line));
  const data = lines.slice(0, 200);
  if (head.length === 0)
    throw new UserError(`${name} is empty, so it has no samples or counters. ${EXPECTED}`);
  if (has(C2C_TITLE)) return new C2cReader(warn);
  if (has(/^# Samples: .* of event/) || (has(DOT_RULE) && has(/^# .*\b(Overhead|Children)\b/)))
    return new ReportReader(warn);
  if (has(STAT_BANNER)) return new StatReader(warn);
  const lookalike = refusalOf(head, LOOKALIKES);
  if (lookalike) throw new UserError(`${name} ${lookalike}`);
  const timed = data.filter(parseTimedHeader);
  if (timed.some(isScript)) return new ScriptReader(true, time);
  if (lines.some(isStatRow)) return new StatReader(warn);
  if (timed.length > 0) return new ScriptReader(true, time);
  if (isFolded(data)) {
    if (data.length > 1 && data.every((line) => /\S \d+ \d+$/.test(line)))
      throw new UserError(
        `${name} looks like the difference of two folded profiles, with two weights a line. Pass one of the two.`,
      );
    return new FoldedReader();
  }
  if (lines.some((line) => parseTimedHeader(line) && isScript(line))) return new ScriptReader(true, time);
  // Without timestamps, only the share of such lines tells a profile from a listing that has a few by chance.
  if (data.filter((line) => isScript(line.slice(0, 2000))).length > data.length / 5)
    return new ScriptReader(false, time);
  throw new UserError(
    `${name} ${refusalOf(head, OTHERS) ?? `has no samples or counters that hazlab can read. ${EXPECTED}`}`,
  );
}
