import type { Node } from 'web-tree-sitter';
import type { Located } from '../finding/located.ts';
import { isDefinition, resolve } from '../source/bindings.ts';
import { placeOf } from '../source/concerns.ts';
import type { SourceFile } from '../source/file.ts';
import { isChangedIn, wordPattern } from '../source/names.ts';
import type { Project } from '../source/project.ts';
import { ancestorsOf, LOOP_TYPES, lastNameOf, lineOf } from '../source/syntax.ts';
import { initialiserOf, isGlobal, variablesIn } from '../source/variables.ts';
import { atSite } from './locating.ts';
import type { Outcome, Rewrite } from './rewrite.ts';

export function reserveVector(finding: Located): Outcome {
  const { file, evidence } = finding;
  const line = file.code.split('\n')[finding.line - 1] ?? '';
  if (!/vector|string|_back/.test(`${evidence.text('alloc_type')} ${line}`) || /\bnew\b|make_/.test(line))
    return 'only the growth of a vector or a string can be reserved mechanically; this allocation needs a pool';
  const isGrowth = (call: Node): boolean =>
    /^(push|emplace)_back$/.test(lastNameOf(call.childForFieldName('function')) ?? '');
  const find = (body: Node): Node[] => {
    const calls = body.descendantsOfType('call_expression').filter(isGrowth);
    // The scanner may point at the vector's declaration.
    const declared = variablesIn(file)
      .find(({ node }) => lineOf(node) === finding.line)
      ?.name.at(-1);
    const own = calls.filter(({ text }) => text.startsWith(`${declared}.`));
    return own.length > 0 ? own : calls;
  };
  return atSite(finding, 'push_back', find, (call, body) => reserveBefore(finding.project, file, call, body));
}

/** Reserves room for what a loop pushes onto a local vector, where the loop's header says how much that is. */
function reserveBefore(
  project: Project,
  file: SourceFile,
  push: Node,
  body: Node,
): Omit<Rewrite, 'target'> | string {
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
    !/^[\w:]*\b(vector\s*<|string$)/.test(vector.type)
  )
    return `${name} is not a vector that is declared just before a loop that fills it`;
  const between = file.code.slice(vector.node.endIndex, loop.startIndex);
  if (new RegExp(wordPattern(name)).test(between) || !/\{\s*\}$/.test(initialiserOf(vector)?.text ?? '{}'))
    return `${name} may not be empty, or is already reserved, when the loop starts`;
  if (/^\s*#/m.test(between.slice(between.lastIndexOf(';') + 1)))
    return 'a directive stands just before the loop';
  const bound = boundOf(file, loop, body);
  if (!bound) return "the loop's header does not say how many elements it adds";
  const short = shortfallOf(file, loop, push, name);
  if (short !== undefined)
    return `${name} may get far fewer elements than the loop has turns, because of ${placeOf(file, short)}`;
  // The length of a container is memory that the program has already. A bare number may be anything.
  const exit = /^\d+$|\.size\(\)$/.test(bound.count) ? undefined : callThatMayLeave(project, file, loop);
  return {
    title: `reserving room in \`${name}\``,
    edits: [file.insertLineBefore(loop, `${bound.guard}${name}.reserve(${bound.count});`)],
    review: exit
      ? `The call at ${placeOf(file, exit.startIndex)} may end the loop early. Check that ${bound.count} is never too large to reserve.`
      : null,
    leaves: `${name} still allocates once.`,
  };
}

const LEAVES = /\b(throw|_?exit|abort|(sig)?longjmp|co_\w+)\b/;

/** Where something keeps the vector from growing at every turn, if anything does. */
function shortfallOf(file: SourceFile, loop: Node, push: Node, name: string): number | undefined {
  const body = loop.childForFieldName('body') as Node;
  const statement = push.parent;
  const isAlways =
    statement?.type === 'expression_statement' &&
    (body.type === 'compound_statement' ? statement.parent : statement)?.id === body.id &&
    !file.isConditional(push.startIndex, loop.startIndex);
  if (!isAlways) return push.startIndex;
  const otherUse = String.raw`${wordPattern(name)}(?!\s*(\[|\.\s*((push|emplace)_back|size|empty|back|front|at)\b))`;
  const found = file.code
    .slice(body.startIndex, body.endIndex)
    .search(new RegExp(String.raw`\b(break|continue|return|goto)\b|${LEAVES.source}|${otherUse}`));
  return found < 0 ? undefined : body.startIndex + found;
}

/** A call of anything but a function of the project's that plainly returns. */
function callThatMayLeave(
  project: Project,
  file: SourceFile,
  node: Node,
  seen = new Set<number>(),
): Node | undefined {
  return node.descendantsOfType('call_expression').find((call) => {
    const callee = call.childForFieldName('function') as Node;
    const name = lastNameOf(callee) ?? callee.text;
    if (callee.type === 'primitive_type' || ALWAYS_RETURNS.test(name)) return false;
    const definitions = resolve(project, { file, node: callee }).filter(isDefinition);
    return (
      definitions.length === 0 ||
      definitions.some(({ file: home, declaration }) => {
        if (seen.has(declaration.id)) return false;
        seen.add(declaration.id);
        return LEAVES.test(declaration.text) || callThatMayLeave(project, home, declaration, seen);
      })
    );
  });
}

const ALWAYS_RETURNS =
  /^((push|emplace)_back|size|empty|back|front|load|\w+_cast|move|forward|make_\w+|to_string|min|max|f?abs|sqrt|pow|exp|log|sin|cos|rand|now|count)$/;

function boundOf(file: SourceFile, loop: Node, body: Node): { count: string; guard: string } | undefined {
  const typeOf = (name: string): string =>
    new RegExp(String.raw`([\w:]+(?:<[^;(){}]*>)?)[\s&]+${name}\s*[,;=)({]`).exec(
      file.code.slice(body.parent?.startIndex, loop.startIndex),
    )?.[1] ?? '';
  if (loop.type === 'for_range_loop') {
    const range = loop.childForFieldName('right')?.text ?? '';
    return /^\w+$/.test(range) &&
      /^[\w:]*\b(vector|array|deque|span|string|string_view|map|set|unordered_\w+)\b/.test(typeOf(range))
      ? { count: `${range}.size()`, guard: '' }
      : undefined;
  }
  const header = file.code.slice(loop.startIndex, loop.childForFieldName('body')?.startIndex);
  const [, index = '', count] =
    /^for\s*\([\w:\s]*?(\w+)\s*(?:=\s*0|\{0?\})\w*\s*;\s*\1\s*(?:<|!=)\s*((?:[\w.:]|->)+(?:\.size\(\))?)\s*;\s*(?:\+\+\1|\1\+\+)\s*\)/.exec(
      header,
    ) ?? [];
  const inBody = loop.childForFieldName('body')?.text ?? '';
  if (!count || isChangedIn(inBody, count) || isChangedIn(inBody, index)) return undefined;
  // A negative count runs the loop no times, but would make reserve() throw.
  const isUnsigned =
    /^\d+$|\.size\(\)$/.test(count) || (/^\w+$/.test(count) && /size_t|unsigned|uint/.test(typeOf(count)));
  return { count, guard: isUnsigned ? '' : `if (${count} > 0) ` };
}
