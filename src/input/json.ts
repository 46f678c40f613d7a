import { messageOf, UserError } from '../base/errors.ts';
import { clip, grouped } from '../text/words.ts';
import { LIMITS } from './limits.ts';

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The one JSON document in some text. A tool's log lines may stand before and after it. */
export function parseJson(text: string, name: string): unknown {
  if (!/\S/.test(text)) throw new UserError(`${name} is empty. Check the command that wrote it.`);
  refuseTooManyValues(text, name);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    value = documentAmongLogLines(text, name, error);
  }
  if (deeperThan(value, LIMITS.jsonDepth)) {
    throw new UserError(
      `${name} nests deeper than the limit of ${LIMITS.jsonDepth} levels. Check that it is the right file.`,
    );
  }
  return value;
}

// Counted before parsing: JSON.parse would exhaust the heap on a hundred million brackets.
function refuseTooManyValues(text: string, name: string): void {
  const limits: [string, number][] = [
    ['[', LIMITS.jsonContainers],
    ['{', LIMITS.jsonContainers],
    [',', LIMITS.jsonValues],
  ];
  for (const [mark, limit] of limits) {
    if (text.length <= limit) continue;
    let seen = 0;
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) {
      if (++seen > limit) {
        throw new UserError(
          `${name} has more than the limit of ${grouped(limit)} "${mark}". Split it into parts.`,
        );
      }
    }
  }
}

function documentAmongLogLines(text: string, name: string, cause: unknown): unknown {
  const invalid = (error: unknown): UserError =>
    new UserError(
      `${name} is not valid JSON (${clip(messageOf(error).replace(/\s+/g, ' '), 160)}). If it was cut short or edited, write it again.`,
    );
  const documents: unknown[] = [];
  // At the start of a line or, after a progress message that ended none, at its end.
  const opening = /^[ \t]*\{(?=\s*")|\{(?=\r?\n\s*")/gm;
  for (let match = opening.exec(text); match && documents.length < 2; match = opening.exec(text)) {
    opening.lastIndex = endOfObject(text, match.index);
    try {
      documents.push(JSON.parse(text.slice(match.index, opening.lastIndex)));
    } catch (error) {
      throw invalid(error);
    }
  }
  if (documents.length > 1) {
    throw new UserError(`${name} holds more than one JSON document, as if appended to. Keep one in a file.`);
  }
  if (documents.length === 0) throw invalid(cause);
  return documents[0];
}

function endOfObject(text: string, start: number): number {
  let depth = 0;
  let quoted = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) at += Number(character === '\\');
    else if (character === '{') depth++;
    else if (character === '}' && --depth === 0) return at + 1;
  }
  return text.length;
}

function deeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levels === 0) return true;
  for (const child of Array.isArray(value) ? value : Object.values(value)) {
    if (typeof child === 'object' && deeperThan(child, levels - 1)) return true;
  }
  return false;
}
