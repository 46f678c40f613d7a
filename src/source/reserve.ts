import type { Node } from 'web-tree-sitter';
import type { SourceFile } from './file.ts';
import type { Rewrite } from './layout.ts';
import { wordPattern } from './names.ts';
import { ancestorsOf, LOOP_TYPES } from './syntax.ts';
import { isGlobal, variablesIn } from './variables.ts';

/** Reserves room for what a loop pushes onto a local vector, where the loop's header says how much that is. */
export function reserveBefore(file: SourceFile, push: Node, body: Node): Omit<Rewrite, 'target'> | string {
  const name = push.childForFieldName('function')?.childForFieldName('argument')?.text ?? '';
  const loop = ancestorsOf(push).find(({ type }) => LOOP_TYPES.includes(type));
  const vector = variablesIn(file).findLast(
    (each) =>
      each.name.at(-1) === name &&
      each.node.startIndex > body.startIndex &&
      each.node.endIndex <= (loop?.startIndex ?? 0),
  );
  // Reserving a little more on every call would make a long-lived vector's growth quadratic.
  if (
    !loop ||
    !vector?.isValue ||
    isGlobal(vector) ||
    vector.node.parent?.id !== loop.parent?.id ||
    !/\b(vector\s*<|string$)/.test(vector.type)
  )
    return `${name} is not a vector that is declared just before a loop that fills it`;
  const between = file.code.slice(vector.node.endIndex, loop.startIndex);
  if (
    new RegExp(wordPattern(name)).test(between) ||
    (vector.declarator.type === 'init_declarator' && !/\{\s*\}$/.test(vector.declarator.text))
  )
    return `${name} may not be empty, or is already reserved, when the loop starts`;
  const leaves = loop.descendantsOfType(['break_statement', 'return_statement', 'goto_statement']).length > 0;
  const bound = leaves ? undefined : boundOf(file, loop, body);
  if (!bound) return "the loop's header does not say how many elements it adds";
  return {
    title: `reserving room in \`${name}\``,
    edits: [file.insertLineBefore(loop, `${bound.guard}${name}.reserve(${bound.count});`)],
    review: null,
  };
}

function boundOf(file: SourceFile, loop: Node, body: Node): { count: string; guard: string } | undefined {
  const typeOf = (name: string): string =>
    new RegExp(String.raw`([\w:]+(?:<[^;(){}]*>)?)[\s&]+${name}\s*[,;=)({]`).exec(
      file.code.slice(body.parent?.startIndex, loop.startIndex),
    )?.[1] ?? '';
  if (loop.type === 'for_range_loop') {
    const range = loop.childForFieldName('right')?.text ?? '';
    return /^\w+$/.test(range) &&
      /\b(vector|array|deque|span|string|string_view|map|set|unordered_\w+)\b/.test(typeOf(range))
      ? { count: `${range}.size()`, guard: '' }
      : undefined;
  }
  const header = file.code.slice(loop.startIndex, loop.childForFieldName('body')?.startIndex);
  const [, , count] =
    /^for\s*\([\w:\s]*?(\w+)\s*(?:=\s*0|\{0?\})\w*\s*;\s*\1\s*(?:<|!=)\s*((?:[\w.:]|->)+(?:\.size\(\))?)\s*;\s*(?:\+\+\1|\1\+\+)\s*\)/.exec(
      header,
    ) ?? [];
  if (!count || new RegExp(`${wordPattern(count)}\\s*([-+*/]?=[^=]|\\+\\+|--)`).test(loop.text))
    return undefined;
  // A negative count runs the loop no times, but would make reserve() throw.
  const isUnsigned =
    /^\d+$|\.size\(\)$/.test(count) || (/^\w+$/.test(count) && /size_t|unsigned|uint/.test(typeOf(count)));
  return { count, guard: isUnsigned ? '' : `if (${count} > 0) ` };
}
