import type { Node } from 'web-tree-sitter';
import type { Binding, Site } from './bindings.ts';
import { closest, isWithin, usesOf } from './bindings.ts';
import { operatorOf, valuesOf } from './flow.ts';
import type { Project } from './project.ts';

/**
 * What a local pointer holds at one use, and the uses that see the same value. It is known where the pointer is assigned
 * only by statements of its own block, which run in order, and nothing else can reach it.
 */
export function heldAt(
  project: Project,
  binding: Binding,
  use: Site,
): { source: Site; uses: Site[] } | undefined {
  const { file, kind, pointers, dimensions, isReference, scope, declaration } = binding;
  const isPlain =
    kind === 'local' &&
    pointers === 1 &&
    dimensions === 0 &&
    !isReference &&
    !/\bstatic\b/.test(declaration.text);
  if (!isPlain || /\b(goto|case)\b/.test(scope.text) || usesOf(project, binding).hidden.length > 0)
    return undefined;
  const all = valuesOf(project, binding);
  const isTarget = ({ node }: Site): boolean =>
    isWithin(node, node.parent?.type === 'assignment_expression' ? node.parent.firstChild : null);
  const assignments = all.filter(isTarget).map(({ node }) => node.parent as Node);
  const isInOrder = (each: Node): boolean =>
    operatorOf(each) === '=' &&
    each.parent?.parent?.id === scope.id &&
    each.parent.type === 'expression_statement';
  const escapes = ({ node }: Site): boolean =>
    /^(&|\+\+|--)$/.test(operatorOf(node.parent as Node)) ||
    isWithin(closest(node, /^lambda_expression$/) ?? scope.parent ?? scope, scope);
  const index = assignments.findLastIndex(({ endIndex }) => endIndex <= use.node.startIndex);
  const [last, next] = [assignments[index], assignments[index + 1]];
  if (!last || !assignments.every(isInOrder) || all.some(escapes)) return undefined;
  return {
    source: { file, node: last.childForFieldName('right') as Node },
    uses: all.filter(
      (each) =>
        !isTarget(each) &&
        each.node.startIndex >= last.endIndex &&
        each.node.endIndex <= (next?.endIndex ?? Infinity),
    ),
  };
}
