import type { Node } from 'web-tree-sitter';
import { getOrCreate, groupBy } from '../../base/collections.ts';
import { closest, isWithin } from '../../source/bindings.ts';
import { unwrapped } from '../../source/flow.ts';
import { ancestorsOf, layersOf } from '../../source/syntax.ts';
import type { Expansion } from './expansion.ts';

// Asks the compiler for the types of expressions. A declaration that mentions `__typeof__(expression)` is put beside
// each, and the answer is read from the debug information, once for each instance of a template.

/** The files that the compiler is told it is reading. A line of the first is a row of the expansion, from 1. */
export const OWN_FILE = 'hazlab-unit';
export const PROBE_FILE = 'hazlab-probe';

export interface Insertion {
  offset: number;
  text: string;
  /** The probe that it is, if it is one. */
  id?: number;
}

/** Where a value may change its type, be measured, or leave the program: the parts of each such construct. */
const ASKED: Record<string, (node: Node) => (Node | null | undefined)[]> = {
  sizeof_expression: (node) => [node.lastNamedChild],
  alignof_expression: (node) => [node.lastNamedChild],
  cast_expression: (node) => [node, node.lastNamedChild],
  call_expression: (node) => [/offsetof$/.test(node.firstChild?.text ?? '') ? null : node],
  new_expression: (node) => [node],
  argument_list: (node) => (/offsetof$/.test(node.previousSibling?.text ?? '') ? [] : node.namedChildren),
  initializer_list: (node) => node.namedChildren,
  initializer_pair: (node) => [node.lastNamedChild],
  assignment_expression: (node) => node.namedChildren,
  init_declarator: (node) => [layersOf(node).at(-1), node.childForFieldName('value')],
  field_declaration: (node) => node.childrenForFieldName('default_value'),
  conditional_expression: (node) => node.namedChildren.slice(1),
  return_statement: (node) => [node.firstNamedChild],
  throw_statement: (node) => [node.firstNamedChild],
  // The grammar reads `T x(y);` as a prototype.
  parameter_declaration: (node) => [
    node.parent?.parent?.parent?.parent?.type === 'compound_statement' && /^\w+$/.test(node.text)
      ? node
      : null,
  ],
  gnu_asm_input_operand: (node) => [node.lastNamedChild],
};

const NO_TYPE =
  /(?<!compound_|user_defined_)literal$|^(true|false|null|concatenated_string|lambda_expression|initializer_(list|pair)|argument_list|(sizeof|alignof|unary)_expression|compound_statement|structured_binding_declarator|operator_name|ERROR)$/;

/** The expressions and types to ask about. */
export function questionsIn(root: Node, isCxx: boolean): Node[] {
  const asked = root.descendantsOfType(Object.keys(ASKED)).flatMap((node) => ASKED[node.type]?.(node) ?? []);
  const questions = asked.flatMap((part) => {
    const node = part && bare(part);
    if (!node || NO_TYPE.test(node.type) || node.text === '__null') return [];
    // Before C++20 a lambda may not stand in an operand that is not evaluated.
    return isCxx && node.descendantsOfType('lambda_expression').length > 0 ? [] : [node];
  });
  return [...new Map(questions.map((node) => [node.id, node])).values()];
}

/** Without parentheses and a pack's dots. GNU C's `({ … })` keeps its own. */
export function bare(node: Node): Node {
  const inner = unwrapped(node);
  if (inner.type === 'parameter_pack_expansion') return bare(inner.firstNamedChild as Node);
  return inner.type === 'compound_statement' ? (inner.parent as Node) : inner;
}

interface Place {
  offset: number;
  /** A statement that needs braces, to have a probe beside it. */
  braced?: Node;
}

/** The nearest place for a declaration where all that an expression names is in scope. */
function placeFor(node: Node, isCxx: boolean): Place | undefined {
  const before = (statement: Node): Place => ({
    offset: statement.startIndex,
    braced: statement.parent?.type === 'compound_statement' ? undefined : statement,
  });
  const inside = (body: Node | null): Place | undefined =>
    body?.type === 'compound_statement' ? { offset: body.startIndex + 1 } : body ? before(body) : undefined;
  for (const around of ancestorsOf(node)) {
    const [{ type, parent }, body] = [
      around,
      around.childForFieldName('body') ?? around.childForFieldName('consequence'),
    ];
    if (/^(function_definition|lambda_expression|for_(statement|range_loop))$/.test(type))
      return inside(body);
    if (
      /^(if|while|switch)_statement$/.test(type) &&
      around.childForFieldName('condition')?.descendantsOfType('declaration')[0]
    )
      return inside(body);
    if (type.endsWith('_statement') && type !== 'compound_statement')
      return type === 'case_statement' ? undefined : before(around);
    const isListed =
      /^(compound_statement|case_statement|translation_unit|declaration_list)$/.test(parent?.type ?? '') ||
      (isCxx && parent?.type === 'field_declaration_list');
    if (isListed) return { offset: around.endIndex + Number(around.nextSibling?.type === ';') };
  }
  return undefined;
}

/** The probes for some questions, by their numbers. A question that has no place gets none. */
export function probesFor(questions: ReadonlyMap<number, Node>, { text, isCxx }: Expansion): Insertion[] {
  const braced = new Map<number, Insertion[]>();
  const probes = [...questions].flatMap(([id, node]): Insertion[] => {
    const place = placeFor(node, isCxx);
    if (!place) return [];
    const { offset, braced: statement } = place;
    if (statement)
      getOrCreate(braced, statement.id, () => [
        { offset: statement.startIndex, text: '{' },
        { offset: statement.endIndex, text: '}' },
      ]);
    const type = `__typeof__(${text.slice(node.startIndex, node.endIndex).replace(/^\s*#.*|\n/gm, ' ')})*`;
    const pack = closest(node, /^(parameter_pack_expansion|fold_expression|compound_statement)$/);
    const dots = pack && pack.type !== 'compound_statement' && isWithin(node, pack) ? '...' : '';
    return [
      {
        id,
        offset,
        text: isCxx
          ? `static_assert(sizeof(::hazlab_probe<${id}, void(${type}${dots})>) > 0, "");`
          : `${type} hazlab_probe_${id};`,
      },
    ];
  });
  // Where one statement ends just as the next starts, its brace closes first.
  const braces = groupBy([...braced.values()].flat(), (brace) => brace.text);
  return [...(braces.get('}') ?? []), ...(braces.get('{') ?? []), ...probes];
}

/** The whole unit again, with insertions. Each probe is on a line of its own, so that a diagnostic tells which it is about. */
export function withInsertions({ text, foreign, tail }: Expansion, insertions: readonly Insertion[]): string {
  const queue = insertions.toSorted((a, b) => a.offset - b.offset);
  let [start, next] = [0, 0];
  const lines = text.split('\n').map((line, row) => {
    const marker = `\n# ${row + 1} "${OWN_FILE}"\n`;
    let [result, done] = [foreign[row] ? foreign[row] + marker : '', start];
    for (let each = queue[next]; each && each.offset <= start + line.length; each = queue[++next]) {
      result += text.slice(done, each.offset);
      result += each.id === undefined ? each.text : `\n# ${each.id} "${PROBE_FILE}"\n${each.text}${marker}`;
      done = each.offset;
    }
    start += line.length + 1;
    return result + text.slice(done, start - 1);
  });
  return `${lines.join('\n')}\n${tail}`;
}
