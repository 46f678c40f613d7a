import type { Node } from 'web-tree-sitter';
import { closest } from '../source/bindings.ts';
import type { Concern } from '../source/concerns.ts';
import { concernAt } from '../source/concerns.ts';
import type { ArrayUses } from '../source/elements.ts';
import { isLiteral } from '../source/elements.ts';
import type { Edit, SourceFile } from '../source/file.ts';
import { isPlainType } from '../source/names.ts';
import { ancestorsOf, declaredName } from '../source/syntax.ts';
import type { Variable } from '../source/variables.ts';
import { initialiserOf, specifiersOf, splitBefore } from '../source/variables.ts';

// The edits to an array's declarations and uses when each element is wrapped in a slot.

export const CONTAINER =
  /^((?:std::)?(?:array|vector)\s*<\s*)((?:[^<>,]|<(?:[^<>]|<[^<>]*>)*>)+?)(\s*[,>][\s\S]*)$/;

/** The whole of what a declaration is a part of, before which a type can be defined. C has no nested types. */
export function wholeOf(declaration: Node, isC: boolean): Node {
  const part = isC
    ? /_specifier$|^field_declaration|^(declaration|type_definition)$/
    : /^linkage_specification$/;
  return [declaration, ...ancestorsOf(declaration)].find(
    ({ parent }) => !part.test(parent?.type ?? ''),
  ) as Node;
}

/** Gives one name of a declaration the slot's type, and separates it from the others. */
export function retyped(variable: Variable, slot: string): Edit[] {
  const { file, node, declarator, declarators, isArray } = variable;
  const old = node.childForFieldName('type') as Node;
  // The slot's type is in the scope of the first declaration, as in `Stats::HitsSlot Stats::hits[4]`.
  const spelt = [...declaredName(declarator).slice(0, -1), slot].join('::');
  const [start, specifiers] = [file.startOf(node), specifiersOf(variable)];
  const changed =
    specifiers.slice(0, old.startIndex - start).replace(/\b_Atomic\b[\s(]*/, '') +
    (isArray ? spelt : old.text.replace(CONTAINER, `$1${spelt}$3`)) +
    specifiers.slice(old.endIndex - start).replace(/^\s*\)|\s*\b_Atomic\b/, '');
  const index = declarators.findIndex(({ id }) => id === declarator.id);
  const next = declarators[index + 1];
  return [
    ...(index === 0
      ? [file.replace(start, start + specifiers.length, changed)]
      : splitBefore(variable, declarator, { specifiers: changed })),
    ...(next ? splitBefore(variable, next, {}) : []),
  ];
}

/** Puts each value of an array's list in braces of its own. Undefined unless each is plainly one element. */
export function relisted(array: Variable): Edit[] | undefined {
  const { file, type, isArray } = array;
  const outer = initialiserOf(array);
  if (outer?.type !== 'initializer_list' || !isPlainType(type) || /\b(vector|pthread\w*|mutex)\b/.test(type))
    return undefined;
  // A std::array may have a second pair of braces, and needs it once its elements have theirs.
  const [first, second] = outer.namedChildren;
  const isDoubled = !isArray && first?.type === 'initializer_list' && !second;
  const values = (isDoubled ? first : outer).namedChildren;
  const isScalar = !/\barray\b/.test(isArray ? type : (CONTAINER.exec(type)?.[2] ?? ''));
  const isOne = (value: Node): boolean =>
    isLiteral(value) || (value.type === 'initializer_list' && value.namedChildren.every(isLiteral));
  if (!isScalar || !values.every(isOne) || /#/.test(file.textOf(outer))) return undefined;
  return [...values, ...(isArray || isDoubled ? [] : [outer])].flatMap(({ startIndex, endIndex }) => [
    file.insert(startIndex, '{'),
    file.insert(endIndex, '}'),
  ]);
}

export function unmendable({ loops }: ArrayUses): Concern[] {
  // Two loops that end together would each need a brace at the same place, and equal edits count as one.
  const nested = loops.filter(
    ({ node }) =>
      node.childForFieldName('body')?.type !== 'compound_statement' &&
      closest(node.parent as Node, /^for_range_loop$/)?.endIndex === node.endIndex,
  );
  return nested.map(({ file, node }) =>
    concernAt('breaks', 'is used in nested loops without braces', file, node.startIndex),
  );
}

export function mended({ elements, divisors, loops, zeros, sums, fills }: ArrayUses, slot: string): Edit[] {
  return [
    // A method may be called where the slot's name is out of scope. To a constructor, `{}` could be an allocator.
    ...zeros.map(({ file, node }) =>
      file.replace(
        node.startIndex,
        node.endIndex,
        node.parent?.parent?.type === 'call_expression' ? '{}' : `${slot}()`,
      ),
    ),
    ...sums.map(({ file, node }) =>
      file.insert(node.endIndex - 1, ', [](auto sum, const auto& slot) { return sum + slot.value; }'),
    ),
    ...fills.map(({ file, node, array, value }) =>
      file.replace(
        node.startIndex,
        node.endIndex,
        `for (auto& each_slot : ${array}) each_slot.value = ${file.textOf(value)}`,
      ),
    ),
    ...elements.map(({ file, node }) => file.insert(node.endIndex, '.value')),
    ...divisors.map(({ file, node, array }) =>
      file.replace(node.startIndex, node.endIndex, `sizeof ${array}[0]`),
    ),
    ...loops.flatMap(({ file, node }) => overSlots(file, node)),
  ];
}

/** The loop's variable is declared as before, but inside the body, so that its type and every use of it stay. */
function overSlots(file: SourceFile, loop: Node): Edit[] {
  const [declarator, body] = ['declarator', 'body'].map((field) => loop.childForFieldName(field)) as [
    Node,
    Node,
  ];
  const opening = loop.children.findLast(({ type }) => type === '(' || type === 'init_statement') as Node;
  const slot = `${declaredName(declarator).at(-1)?.replace(/\W+/g, '_')}_slot`;
  const variable = `${file.text.slice(opening.endIndex, declarator.endIndex).trim()} = ${slot}.value;`;
  const header = file.replace(opening.endIndex, declarator.endIndex, `auto& ${slot}`);
  if (body.type !== 'compound_statement')
    return [
      header,
      file.insert(body.previousSibling?.endIndex ?? body.startIndex, ` { ${variable}`),
      file.insert(body.endIndex, ' }'),
    ];
  const gap = body.text.includes('\n') ? `\n${file.indentAt(loop.startIndex)}${file.indent}` : ' ';
  return [header, file.insert(body.startIndex + 1, `${gap}${variable}`)];
}
