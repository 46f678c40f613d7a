import { messageOf } from '../../../base/errors.ts';
import { clip, count } from '../../../text/words.ts';
import type { Reading } from './reading.ts';
import { parseNumber } from './reading.ts';

const NUMBER = /\d+(?:[,.'_\u00a0\u202f]\d+)*(?:e[+-]?\d+)?/gi;
const UNIT =
  /^ ?((?:[numµ]|micro|milli|nano)?s(?:ecs?|econds?)?\b(?:\/\w+)?|[kKMGT]i?B?\b(?:\/\w+)?|[A-Za-z]*\/(?:s|sec|second|op)\b)/;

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
  const [start, end] = match.indices?.[1] ?? [];
  if (start === undefined || end === undefined)
    return 'has no group. Put parentheses around the number, as in ([\\d.]+) ms.';
  const [from, to] = wholeNumberAt(output, start, end, match);
  const number = parseNumber(output.slice(from, to).trim().replace(/[.,]$/, ''));
  if (!number)
    return `finds "${clip(output.slice(start, end), 40)}", which is not a number. Put the parentheses around the number alone.`;
  return { name: pattern, ...number, unit: UNIT.exec(output.slice(to, to + 40))?.[1] ?? '' };
}

/** ([\d.]+) finds only "567" in "1,234,567". The rest of the number is taken too, unless the pattern itself matched it. */
function wholeNumberAt(output: string, start: number, end: number, match: RegExpExecArray): [number, number] {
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
