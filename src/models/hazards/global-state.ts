import { RULE_TABLE } from '../../finding/rules.ts';
import { given, PACE, paceOfWrites, reachesOtherThreads } from './common.ts';
import { defineHazard, FLAG } from './hazard.ts';

export const globalState = defineHazard({
  name: 'GlobalState',
  ...RULE_TABLE.FL040,
  slug: 'global-state',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `sharing the global ${subject}${given(evidence.text('type'), (type) => ` (${type})`)} between threads`,

  parameters: { atomic: FLAG, written: FLAG, threads: [1, 2], work: [PACE.loop, PACE.occasional] },
  meanings: {
    atomic: 'whether the global is atomic (1) or plain (0)',
    written: 'whether it is updated (1) or only read (0)',
  },
  model(evidence) {
    const atomic =
      evidence.flag('atomics') ??
      evidence.assume(true, 'The scan does not say whether it is atomic: assumed so.');
    const threads = reachesOtherThreads(evidence) ? 2 : 1;
    const once =
      evidence.flag('write_once') ??
      evidence.assume(false, 'The scan does not say whether it is written only once: assumed not.');
    if (once) return { atomic: Number(atomic), written: 0, threads, work: PACE.loop };
    return {
      atomic: Number(atomic),
      written: 1,
      threads,
      work: paceOfWrites(evidence, 'global_loop_writes'),
    };
  },
  operation: ({ atomic, written, threads }) =>
    `${threads > 1 ? 'Two threads each' : 'One thread'} ${written ? 'update' : 'read'}${threads > 1 ? '' : 's'} one ${atomic ? 'atomic' : 'plain'} global${written ? '' : ' that was written at start-up'}.`,

  counters: { required: ['lineTransfer'], optional: ['lockedOp', 'remoteDram', 'l1Miss'] },
  thresholds: { lineTransfer: 10_000 },
  confounds: ['kind and rate of access', 'number of threads'],
  recording: 'c2c',
});
