import { RULE_TABLE } from '../../finding/rules.ts';
import { inLoop, PACE, paceOfCode } from './common.ts';
import { defineHazard, FLAG } from './hazard.ts';

export const stdFunction = defineHazard({
  name: 'StdFunction',
  ...RULE_TABLE.FL031,
  slug: 'std-function',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `the std::function ${evidence.text('std_function_kind') ?? 'call'}${inLoop(evidence)} in ${subject}`,

  parameters: { calls: [1, 16], constructs: FLAG, threads: [1], work: [PACE.loop, PACE.call] },
  meanings: {
    calls: 'the calls in one operation',
    constructs: 'whether each operation also makes the std::function (1) or not (0)',
  },
  model(evidence) {
    const work = paceOfCode(evidence);
    const constructs =
      evidence.mentions('std_function_kind', 'construct') ??
      evidence.assume(false, 'The scan does not say how it is used: assumed that it is only called.');
    evidence.assume(
      true,
      constructs
        ? 'Assumed a capture of 32 B, too large to be stored inline.'
        : 'Assumed one target, small enough to inline.',
    );
    return {
      calls: work === PACE.loop && !constructs ? 16 : 1,
      constructs: Number(constructs),
      threads: 1,
      work,
    };
  },
  operation: ({ calls, constructs }) =>
    `${constructs ? 'Wraps a lambda in a std::function and calls it' : 'Calls a std::function'} ${calls > 1 ? `in a loop of ${calls}` : 'once'}. The target never changes, so it is predictable.`,
  burst: ({ calls }) => calls,

  counters: { required: ['indirectMiss'], optional: ['branchMiss', 'icacheMiss', 'itlbWalk'] },
  thresholds: { indirectMiss: 500, itlbWalk: 200 },
  confounds: ['the callable and its captures'],
  recording: 'branches',
});
