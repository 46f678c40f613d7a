import { RULE_TABLE } from '../../finding/rules.ts';
import { given, inLoop, PACE, paceOfCode } from './common.ts';
import { defineHazard } from './hazard.ts';

export const virtualDispatch = defineHazard({
  name: 'VirtualDispatch',
  ...RULE_TABLE.FL030,
  slug: 'virtual-dispatch',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `the virtual call${given(evidence.text('virtual_call'), (callee) => ` to ${callee}`)}${inLoop(evidence)} in ${subject}`,

  parameters: { calls: [1, 16], types: [1, 4], threads: [1], work: [PACE.loop, PACE.call] },
  meanings: { calls: 'the calls in one operation', types: 'the types that override the method' },
  model(evidence) {
    const work = paceOfCode(evidence);
    const types = evidence.remarks(/monomorphic/i)
      ? 1
      : evidence.assume(4, 'The scan does not count overriders: assumed four, in an order that repeats.');
    evidence.assume(true, 'Assumed a method small enough to inline.');
    return { calls: work === PACE.loop ? 16 : 1, types, threads: 1, work };
  },
  operation: ({ calls, types }) =>
    `Calls a small virtual method ${calls > 1 ? `in a loop over ${calls} objects` : 'once'}. ` +
    `There ${types > 1 ? `are ${types} types in a repeating order` : 'is one type'}, so the target is predictable.`,
  burst: ({ calls }) => calls,

  counters: { required: ['indirectMiss'], optional: ['branchMiss', 'icacheMiss', 'itlbWalk'] },
  thresholds: { indirectMiss: 500, itlbWalk: 200 },
  confounds: ['method bodies', 'order of receiver types'],
  recording: 'branches',
});
