import type { Node } from 'web-tree-sitter';
import { clip } from '../text/words.ts';
import type { SourceFile } from './file.ts';
import { isSameName, partsOfName } from './names.ts';

export const RECORD_TYPES = ['struct_specifier', 'class_specifier', 'union_specifier'];
export const LOOP_TYPES = ['for_statement', 'for_range_loop', 'while_statement', 'do_statement'];

export function ancestorsOf(node: Node): Node[] {
  const ancestors: Node[] = [];
  for (let parent = node.parent; parent; parent = parent.parent) ancestors.push(parent);
  return ancestors;
}

export function lineOf(node: Node): number {
  return node.startPosition.row + 1;
}

export function spansLine(node: Node, line: number): boolean {
  return lineOf(node) <= line && line <= node.endPosition.row + 1;
}

/** A declarator and those inside it, from `*a[3] = x` down to `a`. */
export function layersOf(declarator: Node): Node[] {
  const isWrapper = /^(reference|parenthesized|attributed|variadic)_declarator$/.test(declarator.type);
  const inner =
    declarator.type === 'operator_cast'
      ? null
      : (declarator.childForFieldName('declarator') ?? (isWrapper ? declarator.namedChildren.at(-1) : null));
  return inner ? [declarator, ...layersOf(inner)] : [declarator];
}

export function declaredName(declarator: Node): string[] {
  return partsOfName(layersOf(declarator).at(-1)?.text ?? '');
}

/** The namespaces, types and functions around a node, outermost first. */
export function scopeOfNode(node: Node): string[] {
  return ancestorsOf(node)
    .reverse()
    .flatMap((ancestor) => {
      const declarator = ancestor.type === 'function_definition' && ancestor.childForFieldName('declarator');
      if (declarator) return declaredName(declarator);
      const isScope = ancestor.type === 'namespace_definition' || RECORD_TYPES.includes(ancestor.type);
      return isScope ? partsOfName(ancestor.childForFieldName('name')?.text ?? '') : [];
    });
}

/** Something with a name in a file. */
export interface Declared {
  file: SourceFile;
  node: Node;
  /** With its scopes. */
  name: string[];
}

/** Remembers what has been found in each file. */
export function perFile<T>(find: (file: SourceFile) => T): (file: SourceFile) => T {
  const found = new WeakMap<SourceFile, T>();
  return (file) => {
    if (!found.has(file)) found.set(file, find(file));
    return found.get(file) as T;
  };
}

/**
 * The declaration that a scan means. The source may have moved on, so the name decides. The line only chooses among
 * namesakes, and where it cannot, there is no answer.
 */
export function theOne<D extends Declared>(
  declared: readonly D[],
  name: string,
  line: number,
  noun: string,
): D | string {
  const wanted = partsOfName(name);
  const alike = declared.filter((each) => isSameName(each.name, wanted));
  const exact = alike.filter((each) => each.name.join() === wanted.join());
  const candidates = exact.length > 0 ? exact : alike;
  const here = candidates.filter(({ node }) => spansLine(node, line));
  const [only, other] = here.length > 0 ? here : candidates;
  if (!only) return `its file has no definition of the ${noun} ${clip(name, 120)}, or a macro writes it`;
  return other
    ? `its file defines ${clip(name, 120)} more than once, and the scan's line does not say which is meant`
    : only;
}

export interface FunctionDefinition extends Declared {
  body: Node;
}

export const functionsIn = perFile((file): FunctionDefinition[] =>
  file.root.descendantsOfType('function_definition').flatMap((node) => {
    const [declarator, body] = [node.childForFieldName('declarator'), node.childForFieldName('body')];
    return declarator && body?.type === 'compound_statement'
      ? [{ file, node, body, name: [...scopeOfNode(node), ...declaredName(declarator)] }]
      : [];
  }),
);

/** The name that an expression ends in: `c` for `a.b->c[i]`, `*c` and `&ns::c`. */
export function lastNameOf(expression: Node | null): string | undefined {
  if (!expression) return undefined;
  if (/identifier$/.test(expression.type)) return partsOfName(expression.text).at(-1);
  if (expression.type === 'parenthesized_expression') return lastNameOf(expression.firstNamedChild);
  const inner = {
    field_expression: 'field',
    subscript_expression: 'argument',
    pointer_expression: 'argument',
    template_function: 'name',
    template_method: 'name',
  }[expression.type];
  return inner ? lastNameOf(expression.childForFieldName(inner)) : undefined;
}

/** Among like sites in a function, the one at the scan's position, or the only one. */
export function siteAt(
  sites: readonly Node[],
  line: number,
  column: number | undefined,
  noun: string,
): Node | string {
  const onLine = sites.filter((site) => lineOf(site) === line);
  const atColumn = onLine.filter(({ startPosition }) => startPosition.column + 1 === column);
  const [only, other] = [atColumn, onLine, sites].find(({ length }) => length > 0) ?? [];
  if (!only) return `the function has no ${noun} that hazlab can find`;
  return other
    ? `the function has more than one ${noun}, and the scan's position does not say which is meant`
    : only;
}
