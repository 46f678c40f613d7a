import type { Node } from 'web-tree-sitter';
import { reserveBefore } from '../source/reserve.ts';
import { lastNameOf, lineOf } from '../source/syntax.ts';
import { variablesIn } from '../source/variables.ts';
import { inLoop, PACE, paceOfCode } from './common.ts';
import { callsNamed, passesOfSite } from './counting.ts';
import { defineHazard, FLAG } from './hazard.ts';
import { atSite } from './locating.ts';

export const heapAllocation = defineHazard({
  name: 'HeapAllocation',
  rule: 'FL020',
  slug: 'heap-allocation',
  title: 'Heap allocation',
  percentile: 'p99',
  fix: 'a preallocated pool',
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

  rewrite(finding) {
    const { file, evidence } = finding;
    const line = file.code.split('\n')[finding.line - 1] ?? '';
    if (!/vector|string|_back/.test(`${evidence.text('alloc_type')} ${line}`) || /\bnew\b|make_/.test(line))
      return 'only the growth of a vector or a string can be reserved mechanically; this allocation needs a pool';
    const isGrowth = (call: Node): boolean =>
      /^(push|emplace)_back$/.test(lastNameOf(call.childForFieldName('function')) ?? '');
    const find = (body: Node): Node[] => {
      const calls = body.descendantsOfType('call_expression').filter(isGrowth);
      // The scanner may point at the vector's declaration.
      const declared = variablesIn(file)
        .find(({ node }) => lineOf(node) === finding.line)
        ?.name.at(-1);
      const own = calls.filter(({ text }) => text.startsWith(`${declared}.`));
      return own.length > 0 ? own : calls;
    };
    return atSite(finding, 'push_back', find, (call, body) => reserveBefore(file, call, body));
  },

  count: (finding) =>
    passesOfSite(finding, {
      unit: 'allocation',
      find: (body) =>
        /vector|string|map|list|deque|set|function|shared_ptr/.test(finding.evidence.text('alloc_type') ?? '')
          ? body
              .descendantsOfType('declaration')
              .filter((each) => each.childForFieldName('type')?.text.includes('std::'))
          : [
              ...body.descendantsOfType(['new_expression', 'delete_expression']),
              ...callsNamed(body, /^(\w*alloc|free|posix_memalign|make_(shared|unique)\w*)$/),
            ],
    }),

  counters: { required: ['tlbWalk', 'l1Miss'], optional: ['lockedOp', 'branchMiss'] },
  thresholds: { tlbWalk: 1_000 },
  confounds: ['block size and lifetime', 'bytes written'],
  syscalls: ['mmap', 'munmap', 'brk'],
  perThread: true,
});
