import type { Node } from 'web-tree-sitter';
import { unique } from '../base/collections.ts';
import type { Edit, SourceFile } from './file.ts';
import type { Project } from './project.ts';
import { ancestorsOf } from './syntax.ts';

/** A place to count passes of: an expression, a statement, or the start of a block. */
export interface Probe {
  file: SourceFile;
  node: Node;
}

/** What to count for one finding. Undefined in a list stands for a place that cannot take a probe. */
export interface CountingPlan {
  /** What a pass of `counted` is: "write", "call". */
  unit: string;
  counted: (Probe | undefined)[];
  /** If any of these runs, `counted` may have missed something. */
  doubtful: (Probe | undefined)[];
  /** Every thread that touches the object passes one of these. */
  witnesses: (Probe | undefined)[];
  /** If any of these runs, the object's address has gone where it cannot be followed. */
  escapes: (Probe | undefined)[];
  /** If none of any one of these lists runs, the finding's code never does. */
  proofs: (Probe | undefined)[][];
}

function functionAround(node: Node): Node | undefined {
  return [node, ...ancestorsOf(node)].find(
    ({ type }) => type === 'function_definition' || type === 'lambda_expression',
  );
}

/** The body of a C++11 constexpr function may hold one return and nothing else. */
function soleReturn(block: Node): Node | null {
  const [only, other] = block.namedChildren;
  return only?.type === 'return_statement' && !other && only.firstNamedChild?.type !== 'initializer_list'
    ? only.firstNamedChild
    : null;
}

function isConstexpr(file: SourceFile, definition: Node): boolean {
  const head = file.code.slice(
    file.lineStart(definition.startIndex),
    definition.childForFieldName('declarator')?.startIndex,
  );
  return /constexpr|consteval/i.test(head);
}

/** A probe that runs whenever this node does, on the same thread, though maybe less often: at the start of its block. */
export function blockProbe(project: Project, file: SourceFile, node: Node): Probe | undefined {
  const definition = functionAround(node);
  // OpenMP and coroutines move to another thread in the middle of a block.
  if (
    !definition ||
    /#\s*pragma\s+omp|\bco_(await|yield)\b/.test(file.code.slice(definition.startIndex, definition.endIndex))
  )
    return undefined;
  // A jump to a label passes by the start of its block.
  const hasLabels = /\bgoto\b/.test(definition.text);
  const isEntered = (each: Node): boolean =>
    each.type === 'compound_statement' &&
    each.startIndex >= definition.startIndex &&
    each.parent?.type !== 'switch_statement' &&
    !hasLabels;
  const block = [node, ...ancestorsOf(node)].find(isEntered) ?? definition.childForFieldName('body');
  if (block?.type !== 'compound_statement' || file.text[block.startIndex] !== '{') return undefined;
  if (definition.type === 'lambda_expression' || project.hasAlignedNew || !isConstexpr(file, definition))
    return { file, node: block };
  const value = soleReturn(block);
  return value ? { file, node: value } : undefined;
}

/** A probe that runs exactly as often as this expression or statement. */
export function exactProbe(file: SourceFile, node: Node): Probe | undefined {
  const fits =
    node.type.endsWith('expression') ||
    /^(compound_statement|case_statement)$/.test(node.parent?.type ?? '') ||
    node.type.endsWith('statement');
  return fits && !node.hasError && functionAround(node) ? { file, node } : undefined;
}

export function keyOfProbe({ file, node }: Probe): string {
  return `${file.path} ${node.startIndex} ${node.endIndex} ${node.type}`;
}

/** The edits that put these probes in, numbered by their positions in the list. No line moves. */
export function instrument(probes: readonly Probe[], header: string): Edit[] {
  const insertions = probes.flatMap(({ file, node }, number) => {
    const [hit, size] = [`HAZLAB_HIT(${number})`, node.endIndex - node.startIndex];
    const open = (at: number, text: string): [number, Edit] => [-size, file.insert(at, text)];
    // At one offset, inner probes close first, and then outer ones open first.
    const close = (text: string): [number, Edit] => [
      size - 1e12,
      file.insert(node.endIndex, `${text}/*${number}*/`),
    ];
    if (node.type === 'compound_statement') return [open(node.startIndex + 1, `${hit};`)];
    if (node.type === 'declaration') return [open(file.startOf(node), `${hit};`)];
    if (node.type.endsWith('statement')) return [open(node.startIndex, `{${hit};`), close('}')];
    return [open(node.startIndex, `(${hit}, `), close(')')];
  });
  const includes = unique(probes.map(({ file }) => file)).map((file) =>
    file.insert(file.text.startsWith('\xef\xbb\xbf') ? 3 : 0, `#include "${header}"\n#line 1\n`),
  );
  return [...includes, ...insertions.sort(([a], [b]) => a - b).map(([, edit]) => edit)];
}
