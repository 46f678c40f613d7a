import { RULE_TABLE } from '../../finding/rules.ts';
import { inLoop, PACE, paceOfCode } from './common.ts';
import { defineHazard, FLAG } from './hazard.ts';

export const heapAllocation = defineHazard({
  name: 'HeapAllocation',
  ...RULE_TABLE.FL020,
  slug: 'heap-allocation',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `calling ${evidence.text('alloc_type') ?? 'the allocator'}${inLoop(evidence)} in ${subject}`,

  parameters: { live: [1, 256], mapped: FLAG, threads: [1], work: [PACE.loop, PACE.call] },
  meanings: {
    live: 'the blocks that are in use at one time',
    mapped: 'whether they come from mmap (1) or operator new (0)',
  },
  model(evidence) {
    const mapped = evidence.mentions('alloc_type', 'mmap') || evidence.mentions('allocator_class', 'syscall');
    const escapes =
      evidence.flag('alloc_escapes') ??
      evidence.assume(true, 'The scan does not say whether the block outlives the call: assumed so.');
    evidence.assume(
      true,
      mapped
        ? 'The scan gives no size: assumed one page.'
        : "The scan gives no size: assumed 64 B from the runner's own allocator.",
    );
    return {
      live: escapes ? 256 : 1,
      mapped: Number(mapped ?? false),
      threads: 1,
      work: paceOfCode(evidence),
    };
  },
  operation: ({ live, mapped }) =>
    `Frees ${live > 1 ? `a random one of ${live} live blocks` : 'the previous block'}, ` +
    `takes another from ${mapped ? 'mmap' : 'operator new'} and writes to it.`,

  counters: { required: ['tlbWalk', 'l1Miss'], optional: ['lockedOp', 'branchMiss'] },
  thresholds: { tlbWalk: 1_000 },
  confounds: ['block size and lifetime', 'bytes written'],
  syscalls: ['mmap', 'munmap', 'brk'],
  perThread: true,
});
