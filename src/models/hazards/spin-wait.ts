import { RULE_TABLE } from '../../finding/rules.ts';
import { given, PACE } from './common.ts';
import { defineHazard, FLAG } from './hazard.ts';

export const spinWait = defineHazard({
  name: 'SpinWait',
  ...RULE_TABLE.FL013,
  slug: 'spin-wait',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `the bare ${evidence.text('form') ?? 'spin'}${given(evidence.text('polled'), (name) => ` on ${name}`)} in ${subject}`,

  parameters: { writes: FLAG, body: [0, 8], threads: [2], work: [PACE.call] },
  meanings: {
    writes: 'whether it spins by test-and-set (1) or by loads (0)',
    body: 'the rounds of arithmetic in each turn of the spin',
  },
  model(evidence) {
    const reads =
      evidence.mentions('form', 'load') ??
      evidence.assume(true, 'The scan does not say how it polls: assumed by loads.');
    const statements =
      evidence.number('body_stmts') ??
      evidence.assume(0, 'The scan does not describe the loop body: assumed empty.');
    if (evidence.flag('smt_model') !== false)
      evidence.assume(
        true,
        'The waiter has a physical core to itself, so what it would take from an SMT sibling is not measured.',
      );
    return { writes: Number(!reads), body: statements > 0 ? 8 : 0, threads: 2, work: PACE.call };
  },
  operation: ({ writes }) =>
    `Two threads pass a turn back and forth, each spinning on a flag ${writes ? 'by test-and-set' : 'by loads'} until the other raises it.`,

  counters: { required: ['orderingClear', 'lineTransfer'], optional: ['lockedOp'] },
  thresholds: { orderingClear: 100, lineTransfer: 10_000 },
  confounds: ["the awaited thread's work", 'number of waiters'],
  recording: 'c2c',
});
