import type { Node } from 'web-tree-sitter';
import type { Located } from '../finding/located.ts';
import { placeOf } from '../source/concerns.ts';
import type { AtomicOperation } from './atomic-operations.ts';
import { atomicOperationAt } from './atomic-operations.ts';
import { atSite } from './locating.ts';
import type { Outcome } from './rewrite.ts';

/** These still publish and receive data, which relaxed order would not. */
export const SAFEST_WEAKER = { store: 'release', load: 'acquire', rmw: 'acq_rel' } as const;
export const TOTAL_ORDER =
  'Check that no thread relies on one total order, as when it stores to one atomic and then loads another.';

export function weakenOrder(finding: Located): Outcome {
  const { project, file, evidence } = finding;
  const variable = evidence.text('var');
  const wanted = evidence.text('op_class')?.toLowerCase();
  const isC = project.languageOf(file) !== 'c++';
  const operationAt = (node: Node): AtomicOperation | undefined => atomicOperationAt(file, node, isC);
  const isFlagged = (node: Node): boolean => {
    const operation = operationAt(node);
    return (
      operation !== undefined &&
      (!wanted || operation.kind === wanted) &&
      (variable ? operation.variable === variable : node.type === 'call_expression')
    );
  };
  const find = (body: Node): Node[] =>
    body
      .descendantsOfType(['call_expression', 'assignment_expression', 'update_expression'])
      .filter(isFlagged);
  return atSite(
    finding,
    `sequentially consistent operation${variable ? ` on ${variable}` : ''}`,
    find,
    (site) => {
      const { kind, variable: name, withOrder } = operationAt(site) as AtomicOperation;
      const order = SAFEST_WEAKER[kind];
      return {
        title: `weakening the ${kind === 'rmw' ? 'update' : kind} of \`${name}\` to ${order}`,
        edits: withOrder(order),
        review: `This weakens an operation on ${name} at ${placeOf(file, site.startIndex)} from seq_cst to ${order}. ${TOTAL_ORDER}`,
      };
    },
  );
}
