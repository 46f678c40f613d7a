import { messageOf } from '../../base/errors.ts';
import { clip, count } from '../../text/words.ts';
import { columnAt } from './columns.ts';
import { parseNumber, type Reading } from './reading.ts';
import { unitAround } from './surroundings.ts';
import { unitOf } from './units.ts';

export const NUMBER = /\d+(?:[,.'_\u00a0\u202f]\d+)*(?:e[+-]?\d+)?/gi;

/** The number that a regular expression's first group finds, or what is wrong. */
export function readPattern(output: string, pattern: string): Reading | string {
  let expression: RegExp;
  try {
    expression = new RegExp(pattern, 'dgm');
  } catch (error) {
    return `is neither a benchmark's name nor a regular expression (${messageOf(error).replace(/^.*: /, '')}). Correct it.`;
  }
  const matches = [...output.matchAll(expression)].filter(([whole]) => whole !== '');
  const [match] = matches;
  if (!match)
    return "matches nothing. Give a regular expression that the output matches, with the number in parentheses, or a benchmark's name.";
  if (matches.length > 1)
    return `matches ${count(matches.length, 'time')}. Add the words around the one number that counts.`;
  const [start, last] = match.indices?.[1] ?? [];
  if (start === undefined || last === undefined)
    return 'has no group. Put parentheses around the number, as in ([\\d.]+) ms.';
  // The group may have taken the unit too.
  const end = last - (/(?<=\d) ?[A-Za-zµμ/]+$/.exec(output.slice(start, last))?.[0].length ?? 0);
  const [from, to] = wholeNumberAt(output, start, end, match);
  const name = nameOfPattern(pattern);
  const clock = clockAround(output, from, to);
  if (clock) return { name: name || 'time', ...clock, unit: unitOf('s') };
  const number = parseNumber(output.slice(from, to).trim().replace(/[.,]$/, ''));
  if (!number)
    return `finds "${clip(output.slice(start, last), 40)}", which is not a number. Put the parentheses around the number alone.`;
  return { name: name || 'the figure', ...number, unit: unitAround(output, from, to) };
}

/** The words of a pattern before its number or, if there are none, after it. */
function nameOfPattern(pattern: string): string {
  const plain = pattern
    .replace(/\(\?<?!(?:\\.|[^\\()])*\)/g, ' ')
    .replace(/\\[sSdDwWbBnt]|(?<!\\)\[(?:\\.|[^\]])*\]|\{[\d,]+\}/g, ' ')
    .replace(/\(\?(?:<?[=!]|:)[^()]*\)/g, (group) => ` ${group.slice(2, -1)} `);
  const group = /(?<!\\)\((?:\\.|[^)])*\)/.exec(plain);
  const words = (text: string): string =>
    (text.replaceAll('\\', '').match(/[\p{L}\d][\p{L}\d_%]*(?:[./-][\p{L}\d_]+)*/gu) ?? []).join(' ');
  return clip(
    words(plain.slice(0, group?.index)) || words(plain.slice((group?.index ?? 0) + (group?.[0].length ?? 0))),
    80,
  );
}

/** A number may be any part of a time such as "1m2.5s" or "1:02.5". */
function clockAround(output: string, from: number, to: number): Pick<Reading, 'value' | 'step'> | undefined {
  const offset = Math.max(0, from - 20);
  for (const { index, 0: whole, 1: hours = 0, 2: minutes, 3: rest = '' } of output
    .slice(offset, to + 20)
    .matchAll(
      /(?:(\d+)(?:h ?|:))?(\d+)(?:m(?:in)? ?(?=[\d.,]+ ?s\b)|:(?=[0-5]\d(?![\d:])))(\d+(?:[.,]\d+)?)(?: ?s\b)?/g,
    )) {
    const seconds = parseNumber(rest);
    // "threads:4:12" is no clock, nor is a part of one that the pattern leaves out on purpose.
    if (whole.includes(':') && (offset + index !== from || /\w:$/.test(output.slice(offset, from)))) continue;
    if (seconds && offset + index <= from && to <= offset + index + whole.length)
      return { value: 3600 * Number(hours) + 60 * Number(minutes) + seconds.value, step: seconds.step };
  }
  return undefined;
}

/** ([\d.]+) finds only "567" in "1,234,567". The rest of the number is taken too, unless the pattern itself matched it. */
function wholeNumberAt(output: string, start: number, end: number, match: RegExpExecArray): [number, number] {
  if (columnAt(output, start)?.isCsv) return [start, end];
  const offset = Math.max(0, start - 40);
  for (const { index, 0: token } of output.slice(offset, end + 40).matchAll(NUMBER)) {
    const [from, to] = [offset + index, offset + index + token.length];
    if (from > start || to < end) continue;
    const deliberate =
      (from < start && match.index < start) || (to > end && match.index + match[0].length > end);
    if (!deliberate && parseNumber(token)) return [from, to];
  }
  return [start, end];
}
