import { baseName } from '../../finding/finding.ts';
import type { Frame } from './profile.ts';

export const UNKNOWN = '[unknown]';

/** The parenthesis that the last character closes. From the right, since C++ names hold " (" and modules hold spaces. */
function openingOf(text: string): number {
  for (let at = text.length - 1, depth = 0; at >= 0; at--) {
    if (text[at] === ')') depth++;
    else if (text[at] === '(' && --depth === 0) return at;
  }
  return -1;
}

/** "symbol+0x1f (module)", either part of which may be absent. A JIT's "a->b" is two frames, the innermost first. */
export function parseFrames(text: string): Frame[] {
  const opening = text.endsWith(')') ? openingOf(text) : -1;
  const hasModule = opening === 0 || (opening > 0 && text[opening - 1] === ' ');
  const module = hasModule ? text.slice(opening + 1, -1) : '';
  const name = (hasModule ? text.slice(0, opening) : text).trim().replace(/\+0x[0-9a-f]+$/, '');
  const inlined = module === 'inlined';
  const object = inlined ? '' : module;
  // As flame graphs do, a frame with no symbol goes by its module.
  const fallback = object && object !== UNKNOWN ? `[${baseName(object).replace(/^\[|\]$/g, '')}]` : UNKNOWN;
  const symbol = name && name !== UNKNOWN ? name : fallback;
  const chain = /perf-\d+\.map$/.test(object) ? symbol.split('->').reverse() : [symbol];
  return chain.map((each, index) => ({
    symbol: each,
    object,
    source: '',
    inlined: inlined || index < chain.length - 1,
  }));
}

/** Without what -F prints after the frame: registers, the instruction, IPC, and anything else that follows a module. */
export function withoutTrailingFields(text: string): string {
  return text
    .replace(/ (?:ABI:\d|(?:ilen|insn|IPC): ).*$/, '')
    .replace(/(?<= \([/[][^()]{1,300}\)) +[^()]+$/, '');
}

/** The line under a frame: "  file.cpp:12", "  file.h:3 (inlined)", or a module and address where there is no source. */
export function parseSource(line: string): { source: string; inlined: boolean } | undefined {
  const match =
    /^ {2}(?:((?:\S.*)?:(?:\d+|\?))|\S.*\[[0-9a-f]+\])(?: \(discriminator \d+\))?( \(inlined\))?$/.exec(line);
  if (!match) return undefined;
  const source = match[1] ?? '';
  return { source: /^(\?\?)?:|:[0?]$/.test(source) ? '' : source, inlined: match[2] !== undefined };
}
