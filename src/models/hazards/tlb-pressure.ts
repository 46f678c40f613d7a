import { RULE_TABLE } from '../../finding/rules.ts';
import { bytes } from '../../text/words.ts';
import { given, PACE } from './common.ts';
import { defineHazard } from './hazard.ts';

const SIZES = [2 ** 21, 2 ** 23, 2 ** 25, 2 ** 27];

export const tlbPressure = defineHazard({
  name: 'TlbPressure',
  ...RULE_TABLE.FL070,
  slug: 'tlb-pressure',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `keeping ${given(evidence.number('bytes'), (size) => `the ${bytes(size)} of `)}${subject} on base pages`,

  parameters: { size: SIZES, threads: [1], work: [PACE.loop] },
  meanings: { size: "the table's size in bytes" },
  model(evidence) {
    const pages = evidence.number('base_pages');
    const size =
      evidence.number('bytes') ??
      (pages ? pages * 4096 : evidence.assume(2 ** 23, 'The scan gives no size: assumed 8 MiB.'));
    evidence.assume(
      true,
      'Assumed dependent reads in a loop, spread over every page but few enough to stay in the cache.',
    );
    return { size: evidence.bucket(size, SIZES, 'bytes'), threads: 1, work: PACE.loop };
  },
  operation: ({ size }) => `Reads from a random page of ${bytes(size)} on base pages.`,

  size: 'bytes',
  counters: { required: ['tlbWalk'], optional: ['l1Miss', 'l2Miss'] },
  thresholds: { tlbWalk: 10_000 },
  confounds: ['the addresses read', 'alignment of the region'],
});
