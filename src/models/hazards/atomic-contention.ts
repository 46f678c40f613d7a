import { RULE_TABLE } from '../../finding/rules.ts';
import { count } from '../../text/words.ts';
import { given, inLoop, PACE, paceOfCode, reachesOtherThreads } from './common.ts';
import { defineHazard } from './hazard.ts';

const WRITES = [1, 2, 4, 8];

export const atomicContention = defineHazard({
  name: 'AtomicContention',
  ...RULE_TABLE.FL011,
  slug: 'atomic-contention',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `sharing the targets of ${given(evidence.number('atomic_writes'), (n) => count(n, 'atomic write')) || 'the atomic writes'}${inLoop(evidence, 'loop_writes')} in ${subject}`,

  parameters: { writes: WRITES, threads: [1, 2], work: [PACE.loop, PACE.call] },
  meanings: { writes: 'the atomic counters that an operation increments' },
  model(evidence) {
    const writes =
      evidence.number('atomic_writes', 'atomic_fields') ??
      evidence.assume(1, 'The scan does not count the writes: assumed one.');
    const shared = reachesOtherThreads(evidence);
    return {
      writes: evidence.bucket(writes, WRITES, 'writes'),
      threads: shared ? 2 : 1,
      work: paceOfCode(evidence, 'loop_writes'),
    };
  },
  operation: ({ writes, threads }) =>
    `${threads > 1 ? 'Two threads each increment the same' : 'One thread increments'} ${count(writes, 'atomic counter')}, each on a line of its own.`,

  counters: { required: ['lineTransfer', 'lockedOp'], optional: ['orderingClear', 'storeStall'] },
  thresholds: { lineTransfer: 10_000, lockedOp: 1_000, orderingClear: 100 },
  confounds: ['number and kind of atomic writes', 'number of writers'],
  recording: 'c2c',
});
