import type { Node } from 'web-tree-sitter';
import type { AtomicOperation } from '../source/atomics.ts';
import { atomicOperationAt } from '../source/atomics.ts';
import { given, inLoop, PACE, paceOfCode } from './common.ts';
import { atomicWrites, callsNamed, operandOf, passesOfSite } from './counting.ts';
import { defineHazard, FLAG } from './hazard.ts';
import { atSite } from './locating.ts';

const OPERATIONS = ['store', 'rmw', 'load'];
const WEAKER = ['release', 'relaxed', 'acquire'];
/** What a patch uses. These still publish and receive data, which relaxed order would not. */
const SAFEST_WEAKER = { store: 'release', load: 'acquire', rmw: 'acq_rel' } as const;

export const atomicOrdering = defineHazard({
  name: 'AtomicOrdering',
  rule: 'FL010',
  slug: 'atomic-ordering',
  title: 'Atomic ordering',
  percentile: 'p99',
  fix: 'a weaker memory order',
  pattern: (evidence, subject) =>
    `the ${evidence.text('ordering') ?? 'seq_cst'} ${evidence.text('op', 'op_class') ?? 'operation'} on ${subject}${inLoop(evidence)}` +
    given(evidence.text('function'), (name) => ` in ${name}`),

  parameters: { operation: [0, 1, 2], sequential: FLAG, threads: [1], work: [PACE.loop, PACE.call] },
  meanings: {
    operation: 'a store (0), an increment (1) or a load (2)',
    sequential: 'whether it is seq_cst (1), or acquire or release (0)',
  },
  model(evidence) {
    const named = OPERATIONS.findIndex((name) => evidence.mentions('op_class', name));
    const sequential =
      evidence.mentions('ordering', 'seq_cst') ??
      evidence.assume(true, 'The scan gives no order: assumed seq_cst.');
    evidence.assume(
      true,
      "It is compiled for the runner's architecture, and whether a weaker order is correct is for you to judge.",
    );
    return {
      operation:
        named >= 0 ? named : evidence.assume(0, 'The scan does not name the operation: assumed a store.'),
      sequential: Number(sequential),
      threads: 1,
      work: paceOfCode(evidence),
    };
  },
  operation: ({ operation, sequential }) =>
    `One thread writes a field, then does ${sequential ? 'a seq_cst' : 'an acquire or release'} atomic ` +
    `${['store', 'increment', 'load'][operation]}. The control's is ${sequential ? WEAKER[operation] : 'relaxed'}.`,

  rewrite(finding) {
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
          title: `using ${order} order on \`${name}\``,
          edits: withOrder(order),
          review: `This weakens an operation on ${name} from seq_cst to ${order}. Check that no thread relies on one total order, as when it stores to one atomic and then loads another.`,
        };
      },
    );
  },

  count: (finding) => {
    const name = finding.evidence.text('var') ?? '';
    const loads = (body: Node): Node[] =>
      callsNamed(body, /^(_*atomic_)?load/).filter((call) => operandOf(call) === name);
    return passesOfSite(finding, {
      unit: 'operation',
      find: (body) => [...atomicWrites(body, [name]), ...loads(body)],
    });
  },

  counters: { required: ['lockedOp', 'storeStall'], optional: ['orderingClear'] },
  thresholds: { lockedOp: 1_000, orderingClear: 100 },
  confounds: ['kind of atomic operation', 'absence of contention'],
});
