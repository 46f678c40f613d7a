import type { Node } from 'web-tree-sitter';
import type { Located } from '../finding/located.ts';
import type { Site } from '../source/bindings.ts';
import { resolve } from '../source/bindings.ts';
import { placeOf } from '../source/concerns.ts';
import type { Project } from '../source/project.ts';
import type { AtomicOperation } from './atomic-operations.ts';
import { atomicOperationAt } from './atomic-operations.ts';
import { codeOf } from './control-flow.ts';
import { firstObjection } from './later-loads.ts';
import { atSite } from './locating.ts';
import type { Outcome } from './rewrite.ts';
import { mentionsOf } from './traced/atomic-uses.ts';

/** These still publish and receive data, which relaxed order would not. */
export const SAFEST_WEAKER = { store: 'release', load: 'acquire', rmw: 'acq_rel' } as const;
export const TOTAL_ORDER =
  'Check that no thread relies on one total order, as when it stores to one atomic and then loads another.';

/** A load's order matters to whoever writes its atomic, so every write of that is looked at. */
function reliesOnOrder(project: Project, site: Site, kind: AtomicOperation['kind']): string | undefined {
  const { file, node } = site;
  const callee = node.childForFieldName('function');
  const target = callee
    ? (callee.childForFieldName('argument') ?? node.childForFieldName('arguments')?.firstNamedChild)
    : (node.childForFieldName('left') ?? node.childForFieldName('argument'));
  const object = target?.text.replace(/^&/, '') ?? '';
  const bindings = target ? resolve(project, { file, node: target }) : [];
  const isNamed =
    bindings.length > 0 && bindings.every(({ isReference, pointers }) => !isReference && pointers === 0);
  if (!isNamed && kind === 'load') return `hazlab cannot tell who writes ${object}, or what they load next`;
  const mentions = isNamed ? bindings.flatMap((binding) => mentionsOf(project, binding)) : [];
  // No thread can miss a write that none looks for.
  if (mentions.length > 0 && mentions.every(({ role }) => role === 'add' || role === 'set')) return undefined;
  const own = kind === 'load' ? [] : [{ ...codeOf(site), object }];
  return firstObjection(project, [...own, ...mentions.filter(({ role }) => role !== 'read')]);
}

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
      const objection = reliesOnOrder(project, { file, node: site }, kind);
      if (objection) return objection;
      const order = SAFEST_WEAKER[kind];
      return {
        title: `weakening the ${kind === 'rmw' ? 'update' : kind} of \`${name}\` to ${order}`,
        edits: withOrder(order),
        review: `This weakens an operation on ${name} at ${placeOf(file, site.startIndex)} from seq_cst to ${order}. ${TOTAL_ORDER}`,
      };
    },
  );
}
