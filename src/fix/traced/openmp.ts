import type { Node } from 'web-tree-sitter';
import type { Site } from '../../source/bindings.ts';
import { closest } from '../../source/bindings.ts';
import type { Edit } from '../../source/file.ts';
import { wordPattern } from '../../source/names.ts';
import { ancestorsOf } from '../../source/syntax.ts';
import type { Update } from './updates.ts';

// An addition that OpenMP makes atomic, by a directive on the line above it.

export const ATOMIC = /^[ \t]*#[ \t]*pragma[ \t]+omp[ \t]+atomic(?:[ \t]+update)?[ \t]*\r?$/m;
const SHARED_LOOP = /^\s*#\s*pragma\s+omp\s+(parallel\s+)?for\b/;

/** The line above a statement that starts its own, without comments. */
function lineAbove({ file, node }: Site): { start: number; end: number; code: string } | undefined {
  const end = file.lineStart(node.startIndex);
  if (end === 0 || file.code.slice(end, node.startIndex).trim() !== '') return undefined;
  const start = file.lineStart(end - 1);
  return { start, end, code: file.code.slice(start, end) };
}

/** Takes an addition's directive away. Empty if it has none. */
export function withoutDirective(add: Site): Edit[] {
  const line = lineAbove(add);
  return line && ATOMIC.test(line.code) ? [add.file.replace(line.start, line.end, '')] : [];
}

/** Turns the additions to a variable in a loop that threads divide among them into a reduction. Empty where that could differ. */
export function reduction(add: Update): Edit[] {
  const { file, node, object } = add;
  const around = closest(node, /^(function_definition|lambda_expression)$/) as Node;
  const loop = ancestorsOf(node).find(
    (each) =>
      each.type === 'for_statement' &&
      each.startIndex > around.startIndex &&
      SHARED_LOOP.test(lineAbove({ file, node: each })?.code ?? ''),
  );
  const directive = loop && lineAbove({ file, node: loop });
  const removal = withoutDirective(add);
  if (!directive || removal.length === 0 || object.type !== 'identifier') return [];
  const whole = file.code.slice(directive.start, loop.endIndex);
  // Any other mention would be of the thread's own copy, and a nested construct could share that again.
  const isAlone =
    whole.match(new RegExp(wordPattern(object.text), 'g'))?.length === 1 &&
    whole.match(/#\s*pragma/g)?.length === 2;
  const end = directive.start + directive.code.trimEnd().length;
  return isAlone ? [file.insert(end, ` reduction(+ : ${object.text})`), ...removal] : [];
}
