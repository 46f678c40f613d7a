import { RULE_TABLE } from '../../finding/rules.ts';
import { occasionally, PACE, reachesOtherThreads, record } from './common.ts';
import { defineHazard } from './hazard.ts';

export const contendedQueue = defineHazard({
  name: 'ContendedQueue',
  ...RULE_TABLE.FL041,
  slug: 'contended-queue',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `having the queue indices of ${record(evidence, subject)} on one cache line`,

  parameters: { threads: [1, 2], work: [PACE.loop, PACE.occasional] },
  meanings: {},
  model(evidence) {
    const queueLike =
      evidence.flag('head_tail_names') !== false || evidence.flag('queue_heuristic') !== false;
    evidence.assume(true, 'Assumed a queue that is never full or empty. Its payload is left out.');
    return {
      threads: reachesOtherThreads(evidence) ? 2 : 1,
      work: queueLike
        ? evidence.assume(PACE.loop, 'Assumed that both ends run flat out.')
        : occasionally(evidence, 'Nothing in its names suggests a queue'),
    };
  },
  operation: ({ threads }) =>
    `A producer advances the tail${threads > 1 ? ' while a consumer advances the head' : ''}, looking at the other index once in 1,024 operations. The two indices share a line.`,

  size: 'sizeof',
  counters: { required: ['lineTransfer'], optional: ['orderingClear', 'storeStall', 'l1Miss'] },
  thresholds: { lineTransfer: 10_000 },
  confounds: ["the queue's protocol", 'how often each end reads the other index'],
  recording: 'c2c',
  sharesLine: true,
});
