import { RULE_TABLE } from '../../finding/rules.ts';
import { given, inLoop, PACE, paceOfCode } from './common.ts';
import { defineHazard, FLAG } from './hazard.ts';

const OPERATIONS = ['store', 'rmw', 'load'];
const WEAKER = ['release', 'relaxed', 'acquire'];

export const atomicOrdering = defineHazard({
  name: 'AtomicOrdering',
  ...RULE_TABLE.FL010,
  slug: 'atomic-ordering',
  percentile: 'p99',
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

  counters: { required: ['lockedOp', 'storeStall'], optional: ['orderingClear'] },
  thresholds: { lockedOp: 1_000, orderingClear: 100 },
  confounds: ['kind of atomic operation', 'absence of contention'],
});
