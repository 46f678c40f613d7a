import { RULE_TABLE } from '../../finding/rules.ts';
import { bytes, count } from '../../text/words.ts';
import { given, occasionally, PACE } from './common.ts';
import { defineHazard, FLAG } from './hazard.ts';

export const stripedArray = defineHazard({
  name: 'StripedArray',
  ...RULE_TABLE.FL003,
  slug: 'striped-array',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `packing the ${given(evidence.number('elem_size'), (size) => `${bytes(size)} `)}slots of ${subject}` +
    given(evidence.number('slots_per_line'), (slots) => `, ${count(slots, 'slot')} to a line,`),

  parameters: { width: [4, 8, 32, 64], atomic: FLAG, threads: [2], work: [PACE.loop, PACE.occasional] },
  meanings: {
    width: 'the bytes from one slot to the next',
    atomic: 'whether the slots are atomic (1) or plain (0)',
  },
  model(evidence) {
    const slots = evidence.number('slots_per_line');
    const size =
      evidence.number('elem_size') ??
      (slots ? 64 / slots : evidence.assume(8, 'The scan gives no slot size: assumed 8 B.'));
    const atomic =
      evidence.flag('atomic_elem') ??
      evidence.assume(false, 'The scan does not say whether slots are atomic: assumed not.');
    const hot =
      evidence.mentions('write_frequency', 'hot') ??
      evidence.assume(true, 'The scan does not say how often it is written: assumed in a loop.');
    evidence.assume(true, 'Assumed that two threads with neighbouring slots write at the same time.');
    return {
      // Any slot under a line shares one with its neighbour.
      width: size >= 64 ? 64 : evidence.bucket(Math.min(size, 32), [4, 8, 32], 'bytes'),
      atomic: Number(atomic),
      threads: 2,
      work: hot ? PACE.loop : occasionally(evidence, 'Its writes are not hot'),
    };
  },
  operation: ({ width, atomic }) =>
    `Two threads each increment ${atomic ? 'an atomic' : 'a plain'} counter in their own slot. The slots are ${width} B apart.`,

  size: 'elem_size',
  counters: { required: ['lineTransfer'], optional: ['orderingClear', 'l1Miss', 'storeStall'] },
  thresholds: { lineTransfer: 10_000 },
  confounds: ['kind and width of write', 'number of writers'],
  recording: 'c2c',
  sharesLine: true,
});
