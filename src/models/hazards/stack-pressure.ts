import { RULE_TABLE } from '../../finding/rules.ts';
import { bytes } from '../../text/words.ts';
import { given, PACE } from './common.ts';
import { defineHazard } from './hazard.ts';

const FRAMES = [2 ** 12, 2 ** 14, 2 ** 16, 2 ** 18, 2 ** 20];

export const stackPressure = defineHazard({
  name: 'StackPressure',
  ...RULE_TABLE.FL021,
  slug: 'stack-pressure',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `the ${given(evidence.number('ir_frame', 'estimated_frame'), (size) => `${bytes(size)} `)}stack frame of ${subject}`,

  parameters: { frame: FRAMES, threads: [1], work: [PACE.call] },
  meanings: { frame: "the frame's size in bytes" },
  model(evidence) {
    const frame =
      evidence.number('ir_frame', 'estimated_frame') ??
      evidence.assume(2 ** 14, 'The scan gives no size: assumed 16 KiB.');
    evidence.assume(true, 'Assumed that the buffer is not cleared, and that little of it is used.');
    evidence.assume(true, 'The scan does not count calls: assumed one in about 300 cycles.');
    // Saved registers put a 16 KiB buffer's frame just over 16 KiB.
    return { frame: evidence.bucket(frame - 256, FRAMES, 'bytes'), threads: 1, work: PACE.call };
  },
  operation: ({ frame }) =>
    `Calls a function with a ${bytes(frame)} frame, which touches each of its pages once, as stack probes do, and uses one line.`,

  size: 'estimated_frame',
  counters: { required: ['tlbWalk', 'l1Miss'], optional: ['l2Miss'] },
  thresholds: { tlbWalk: 500 },
  confounds: ['bytes of the buffer that are used', 'call depth'],
});
