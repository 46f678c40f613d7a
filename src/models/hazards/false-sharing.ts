import { RULE_TABLE } from '../../finding/rules.ts';
import { clip } from '../../text/words.ts';
import { given, PACE, paceOfWrites, reachesOtherThreads, record } from './common.ts';
import { defineHazard, FLAG } from './hazard.ts';

export const falseSharing = defineHazard({
  name: 'FalseSharing',
  ...RULE_TABLE.FL002,
  slug: 'false-sharing',
  percentile: 'p99',
  pattern(evidence, subject) {
    const pair = given(evidence.text('pair_fields'), (pairs) =>
      clip(pairs.split(';', 1).join().replace('|', ' and '), 80),
    );
    return `having ${pair || 'mutable fields'} on one cache line in ${record(evidence, subject)}`;
  },

  parameters: { atomic: FLAG, threads: [1, 2], work: [PACE.loop, PACE.occasional] },
  meanings: { atomic: 'whether the fields are atomic (1) or plain (0)' },
  model(evidence) {
    const atomic =
      evidence.flag('atomics') ??
      evidence.assume(true, 'The scan does not say whether the fields are atomic: assumed so.');
    const shared = reachesOtherThreads(evidence);
    if (shared)
      evidence.assume(true, 'Assumed that different threads write the two fields at the same time.');
    return {
      atomic: Number(atomic),
      threads: shared ? 2 : 1,
      work: paceOfWrites(evidence, 'in_loop_write_sites'),
    };
  },
  operation: ({ atomic, threads }) =>
    `${threads > 1 ? 'Each of two threads increments' : 'One thread increments'} its own ${atomic ? 'atomic' : 'plain'} field. ` +
    'The two fields share a line.',

  size: 'sizeof',
  counters: { required: ['lineTransfer'], optional: ['orderingClear', 'l1Miss', 'lockedOp', 'storeStall'] },
  thresholds: { lineTransfer: 10_000 },
  confounds: ['kind of write', 'number of writers'],
  recording: 'c2c',
  sharesLine: true,
});
