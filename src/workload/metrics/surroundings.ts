import { columnAt } from './columns.ts';
import { parseNumber } from './reading.ts';
import { betterIn, NO_UNIT, type Unit, unitOf } from './units.ts';

// Finds a number's unit in the text around it.

const WORD = '[A-Za-zµμ]+';
const RATIO = String.raw`(?:(?:[kKMGT]|thousand|[mb]illion) )?(?:${WORD})?(?:\/| \/ (?=s)| per |_per_)${WORD}`;
/** A spread, or more figures of a list such as "min/avg/max", may stand between a number and its unit. */
const BETWEEN = String.raw`(?: *(?:±|\+\/?-) *[\d.,]+|(?:\/[\d.]+)+)?`;
const AFTER = [RATIO, WORD].map(
  (form) => new RegExp(String.raw`^${BETWEEN} {0,2}[([]?(${form})(?![\w=:/]|-\w)`),
);
const BEFORE = new RegExp(`(?<![A-Za-z/])(?:${RATIO}|${WORD})(?![A-Za-z])`, 'g');
const IN_A_TIME = new RegExp(String.raw`^ (?:[a-z][\w']* ){1,2}in ([\d.,]+) ?(${WORD})\b`);

function isUnderstood(unit: Unit): boolean {
  return betterIn(unit) !== undefined || /^B|\/s$/.test(unit.base) || unit.scale !== 1;
}

/** The unit that a label gives to the numbers after it: "clat (usec):", "Requests/sec:", "latency_ms=", "opsPerSecond". */
function unitOfLabel(written: string): Unit | undefined {
  const label = written
    .replace(/(?<=[a-z]{2})Per([A-Z][a-z]*)/g, (_, word) => ` per ${word.toLowerCase()}`)
    .replace(/(?<=[a-z]{2})([NUM]s|Nanos|Micros|Millis|Sec(?:ond)?s)\b/g, (word) => ` ${word.toLowerCase()}`)
    .replace(/(?<!per)_s\b/, ' (s)');
  const own = label.search(/\D*$/);
  return [...label.matchAll(BEFORE)]
    .filter(({ 0: word, index }) => {
      const [before, after] = [label.slice(0, index), label.slice(index + word.length)];
      if (/[([]$/.test(before) && /^[)\]]/.test(after)) return true;
      // Just after another number it is that one's unit, unless it is a key.
      if (/[\d.] ?$/.test(before) && !(before.endsWith(' ') && /^"?[=:]/.test(after))) return false;
      // A lone letter, or "min", is a unit only in brackets.
      return index >= own && word.length > 1 && !/^(mins?|second|hours?)$/i.test(word);
    })
    .map(([word]) => unitOf(word))
    .findLast((unit) => betterIn(unit) ?? /^B|\/s$/.test(unit.base));
}

/** An indented line may take its unit from the heading above, as in "Latency (ms):". */
function unitOfHeading(output: string, lineStart: number): Unit | undefined {
  const indentOf = (line: string): number => line.search(/\S/);
  const own = indentOf(output.slice(lineStart, lineStart + 200));
  const heading = output
    .slice(Math.max(0, lineStart - 1000), lineStart)
    .split('\n')
    .findLast((line) => line.trim() && indentOf(line) < own);
  return /[([]([^()[\]]+)[)\]]:?\s*$/.test(heading ?? '') ? unitOfLabel(heading ?? '') : undefined;
}

/** "4400 requests in 1.00s" is a rate, whichever of its two numbers the program keeps fixed. */
function unitOfCount(rest: string): Unit | undefined {
  const [text, digits = '', word = ''] = IN_A_TIME.exec(rest) ?? [];
  const [time, unit] = [parseNumber(digits)?.value, unitOf(word)];
  const rate = unitOf(`${text?.trim().split(' ', 1).join()}/s`);
  return text && time && unit.base === 's'
    ? { ...rate, text: text.trim(), scale: rate.scale / (time * unit.scale) }
    : undefined;
}

/** The unit of the number between two offsets: the one after it, the one before it, or both, as in "Transfer/sec: 1.1MB". */
export function unitAround(output: string, start: number, end: number): Unit {
  const lineStart = Math.max(start - 200, output.lastIndexOf('\n', start) + 1);
  const [label, rest] = [output.slice(lineStart, start), output.slice(end, end + 60)];
  if (/^m\b/.test(rest) && /latency|time|elapsed|duration/i.test(label))
    return { text: 'min', base: 's', scale: 60 };
  const after = AFTER.flatMap((form) => form.exec(rest)?.[1] ?? [])
    .map(unitOf)
    .find(isUnderstood);
  if (after && (betterIn(after) || after.base.endsWith('/s'))) return after;
  const before =
    unitOfLabel(label) ??
    unitOfLabel(columnAt(output, start)?.heading ?? '') ??
    (after ? undefined : (unitOfCount(rest) ?? unitOfHeading(output, lineStart)));
  if (!after || !before) return after ?? before ?? NO_UNIT;
  if (after.base === '')
    return { ...before, text: `${after.text} ${before.text}`, scale: after.scale * before.scale };
  return before.base === '/s'
    ? { text: `${after.text}/s`, base: `${after.base}/s`, scale: after.scale * before.scale }
    : after;
}
