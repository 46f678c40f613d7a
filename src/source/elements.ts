import type { Node } from 'web-tree-sitter';
import type { Binding, Mentions, Site } from './bindings.ts';
import { closest, expressionOf, usesOf } from './bindings.ts';
import type { Concern } from './concerns.ts';
import { concernAt } from './concerns.ts';
import { Confinement } from './confinement.ts';
import { callAround, callAt, operatorOf, outermost, unwrapped } from './flow.ts';
import { isLength } from './lengths.ts';
import { isCount, macrosNamed, macrosUnder, quotesArgument } from './macros.ts';
import type { Project } from './project.ts';
import { ancestorsOf } from './syntax.ts';

/** Every use of an array, by what a wider element would need there. */
export interface ArrayUses {
  /** Expressions that are one element. */
  elements: Site[];
  /** Range-for loops over it. */
  loops: Site[];
  /** The `sizeof(T)` that its size is divided by, with how the array is spelt there. */
  divisors: (Site & { array: string })[];
  /** The zeros that a vector is filled with, as in `v(n, 0)`. */
  zeros: Site[];
  /** The calls of std::accumulate that add it all up. */
  sums: Site[];
  /** The statements that give every element one literal value, by `fill` or std::fill. */
  fills: (Site & { array: string; value: Node })[];
  concerns: Concern[];
}

/** The index that an expression is given, if it is the `a` of `a[i]`. */
export function indexOf(array: Node): Node | undefined {
  const { parent } = array;
  const isIndexed = parent?.type === 'subscript_expression' && parent.startIndex === array.startIndex;
  return (isIndexed && parent.lastNamedChild?.firstNamedChild) || undefined;
}

/** Whether a name stands in OpenMP's `shared(…)`, which says nothing of its layout. */
export function isSharingClause({ file, offset }: Mentions['hidden'][number]): boolean {
  return /#\s*pragma\s+omp\b(.|\\\r?\n)*\bshared\s*\([^()]*$/.test(
    file.code.slice(Math.max(0, offset - 400), offset),
  );
}

/** The last of the arguments `(n, 0)`. */
export function zeroAmong(list: Node | null | undefined): Node | undefined {
  const [, value, more] = list?.type === 'argument_list' ? list.namedChildren : [];
  return !more && /^(0[.0uUlLfF]*|false)$/.test(value?.text ?? '') ? value : undefined;
}

/** Whether an initialiser is empty, or is the `(n)` of a vector. */
export function isOnlySized(project: Project, { file, node }: Site): boolean {
  const [length, more] = node.namedChildren;
  if (!node.type.endsWith('_list')) return false;
  return !length || (node.type !== 'initializer_list' && !more && isLength(project, { file, node: length }));
}

const bare = (text: string): string => text.replace(/\b(_Atomic|const|volatile)\b|[\s()]/g, '');

/** Whatever is not of a form listed here would get the wrong stride. */
export function usesOfArray(project: Project, array: Binding, elementType: string): ArrayUses {
  const { sites, hidden } = usesOf(project, array);
  const uses: ArrayUses = {
    elements: [],
    loops: [],
    divisors: [],
    zeros: [],
    sums: [],
    fills: [],
    concerns: hidden
      .filter((each) => !isSharingClause(each))
      .map(({ file, offset }) => concernAt('breaks', 'is used in a macro or a pragma', file, offset)),
  };
  for (const { file, node: name } of sites) {
    const node = outermost(expressionOf(name));
    const parent = node.parent as Node;
    const element = elementAt({ file, node });
    const divisor = parent.type === 'sizeof_expression' ? divisorOf(parent) : undefined;
    const method = methodCalledOn({ file, node });
    const isFilled = parent.type === 'field_initializer' || /^(resize|assign)$/.test(method?.name ?? '');
    const zero = isFilled && zeroAmong((method?.node ?? parent).lastNamedChild);
    const algorithm = algorithmOver({ file, node });
    const fill = algorithm?.callee.text === 'std::fill' ? algorithm : method?.name === 'fill' && method;
    const value = fill && fill.node.parent?.type === 'expression_statement' && fill.args.at(-1);
    if (zero) uses.zeros.push({ file, node: zero });
    else if (algorithm?.callee.text === 'std::accumulate') uses.sums.push(algorithm);
    else if (fill && value && isLiteral(value)) uses.fills.push({ ...fill, array: file.textOf(node), value });
    else if (element) {
      if (isQuoted(project, { file, node: element }))
        uses.concerns.push(concernAt('unknown', 'is made into text by a macro', file, node.startIndex));
      if (!isDivisorOfOwnSize(element, node)) uses.elements.push({ file, node: element });
      // What is plainly broken is declined without a build. The compiler is asked about the rest.
      const confinement = new Confinement(project);
      confinement.object({ file, node: element });
      uses.concerns.push(
        ...confinement.concerns.filter(({ effect, isFar }) => effect === 'breaks' && !isFar),
      );
      // `a[i]` is declared as a reference, and `a[i].value` is not.
      if (/\bdecltype\b/.test(headAround(element)))
        uses.concerns.push(
          concernAt('unknown', 'may have its type taken by decltype', file, node.startIndex),
        );
      if (array.dimensions > 1 && isStartOfRows(element))
        uses.concerns.push(
          concernAt('breaks', 'is reached through a pointer to its first row', file, node.startIndex),
        );
    } else if (parent.type === 'for_range_loop' && array.dimensions < 2)
      uses.loops.push({ file, node: parent });
    else if (divisor && bare(divisor.text) === bare(`sizeof ${elementType}`))
      uses.divisors.push({ file, node: divisor, array: unwrapped(node).text });
    else if (!isBlindToStride(project, { file, node }))
      uses.concerns.push(
        concernAt('breaks', 'is used as a whole or through a pointer', file, node.startIndex),
      );
  }
  return uses;
}

/** The declaration that an expression is in, or the head of the function that returns it. */
function headAround(node: Node): string {
  const statement = closest(node, /_statement$|declaration$|^type_definition$/);
  const owner =
    statement?.type === 'return_statement' && closest(statement, /^(function_definition|lambda_expression)$/);
  return owner
    ? owner.text.slice(0, (owner.childForFieldName('body')?.startIndex ?? 0) - owner.startIndex)
    : (statement?.text ?? '');
}

/** A pointer into a row may not leave it. One into the first is often used for the whole array all the same. */
function isStartOfRows(row: Node): boolean {
  const element = indexOf(row) && outermost(row.parent as Node);
  return (
    /\[\s*0\s*\]$/.test(row.text) &&
    (element
      ? operatorOf(element.parent as Node) === '&'
      : outermost(row).parent?.type !== 'sizeof_expression')
  );
}

/** The call `f(a.begin(), a.end(), x)`, from either mention of the array. */
function algorithmOver(array: Site): ReturnType<typeof callAround> {
  const end = methodCalledOn(array) ?? callAround(array);
  const call = end && callAround(end);
  const name = bare(array.node.text);
  const range = call?.args
    .slice(0, -1)
    .map(({ text }) => bare(text))
    .join();
  return range === `${name}.begin,${name}.end` || range === `std::begin${name},std::end${name}`
    ? call
    : undefined;
}

export function isLiteral({ type }: Node): boolean {
  return /^((number|char)_literal|true|false|null)$/.test(type);
}

export function isQuoted(project: Project, { file, node }: Site): boolean {
  return ancestorsOf(node).some((around) =>
    macrosUnder(project, callAt({ file, node: around })?.name ?? '').some(quotesArgument),
  );
}

export function methodCalledOn({ file, node }: Site): ReturnType<typeof callAt> {
  const call = node.parent?.type === 'field_expression' ? node.parent.parent : null;
  return call ? callAt({ file, node: call }) : undefined;
}

function elementAt(site: Site): Node | undefined {
  const { node } = site;
  const parent = node.parent as Node;
  // The grammar reads the arguments of `T x(a[i]);` as parameters.
  if (node.type === 'parameter_declaration') return /^\w+\[[^\]]+\]$/.test(node.text) ? node : undefined;
  const isSubscript = parent.type === 'subscript_expression' && parent.startIndex === node.startIndex;
  const method = methodCalledOn(site);
  return isSubscript ? parent : method && /^(at|front|back)$/.test(method.name) ? method.node : undefined;
}

function divisorOf(size: Node): Node | undefined {
  const left = outermost(size);
  const right = left.parent && operatorOf(left.parent) === '/' && left.parent.childForFieldName('right');
  return right && right.id !== left.id ? unwrapped(right) : undefined;
}

function isSizeOfElement(size: Node, array: Node): boolean {
  const [text, name] = [bare(size.text), bare(array.text)];
  return text === `sizeof*${name}` || (text.startsWith(`sizeof${name}[`) && text.endsWith(']'));
}

/** Whether an expression is the `a[0]` of `sizeof a / sizeof a[0]`. */
export function isDivisorOfOwnSize(element: Node, array: Node): boolean {
  const size = outermost(element).parent;
  const quotient = size?.type === 'sizeof_expression' ? outermost(size).parent : null;
  return !!quotient && bare(quotient.text).startsWith(`sizeof${bare(array.text)}/`);
}

/** Counting the elements, and zeroing them all. */
export function isBlindToStride(project: Project, site: Site): boolean {
  const { file, node } = site;
  const parent = node.parent as Node;
  const name = bare(node.text);
  if (parent.type === 'pointer_expression' && operatorOf(parent) === '*')
    return isDivisorOfOwnSize(parent, node);
  const divisor = parent.type === 'sizeof_expression' && divisorOf(parent);
  if (divisor) return isSizeOfElement(divisor, node);
  if (parent.type === 'lambda_capture_specifier') return true;
  if (parent.type === 'field_initializer')
    return isOnlySized(project, { file, node: parent.lastNamedChild as Node });
  const method = methodCalledOn(site);
  if (method) return /^(size|empty|clear|reserve|resize)$/.test(method.name) && method.args.length <= 1;
  const call = callAround(parent.type === 'sizeof_expression' ? { file, node: parent } : site);
  if (!call) return false;
  const args = call.args.map(({ text }) => bare(text)).join();
  const macros = macrosNamed(project, call.name);
  if (macros.length > 0) return args === name && macros.every(isCount);
  if (call.name === 'memset') return args === `${name},0,sizeof${name}`;
  return call.name === 'bzero' ? args === `${name},sizeof${name}` : /^std::s?size$/.test(call.callee.text);
}
