import { RULE_TABLE } from '../../finding/rules.ts';
import { count } from '../../text/words.ts';
import { given, PACE } from './common.ts';
import { defineHazard } from './hazard.ts';

const DEPTHS = [4, 8];
const CASES = [4, 16, 64];

export const deepConditional = defineHazard({
  name: 'DeepConditional',
  ...RULE_TABLE.FL050,
  slug: 'deep-conditional',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    evidence.mentions('type', 'switch')
      ? `the switch${given(evidence.number('cases'), (n) => ` of ${count(n, 'case')}`)} in ${subject}`
      : `the nest of conditions${given(evidence.number('max_depth', 'depth'), (n) => `, ${n} deep,`)} in ${subject}`,

  // A depth of 0 makes it a switch.
  parameters: { depth: [0, ...DEPTHS], cases: CASES, threads: [1], work: [PACE.loop] },
  meanings: { depth: 'the nested conditions, or 0 for a switch', cases: "the switch's cases" },
  model(evidence) {
    evidence.assume(
      true,
      'Assumed that it runs in a loop and that each outcome is a value that a table could hold.',
    );
    const common = { depth: 0, cases: 4, threads: 1, work: PACE.loop };
    if (
      evidence.mentions('type', 'switch') ??
      evidence.assume(false, 'The scan does not say what it is: assumed nested ifs.')
    ) {
      const cases =
        evidence.number('cases') ?? evidence.assume(16, 'The scan does not count the cases: assumed 16.');
      return { ...common, cases: evidence.bucket(cases, CASES, 'cases') };
    }
    const depth =
      evidence.number('max_depth', 'depth') ?? evidence.assume(4, 'The scan gives no depth: assumed 4.');
    return { ...common, depth: evidence.bucket(depth, DEPTHS, 'levels') };
  },
  operation: ({ depth, cases }) =>
    `Classifies an input by ${depth ? `${depth} nested conditions` : `a switch of ${cases} cases`}. Three inputs in four take one path; the fourth is random and cannot be predicted.`,

  counters: { required: ['branchMiss'], optional: ['indirectMiss', 'icacheMiss'] },
  thresholds: { branchMiss: 5_000 },
  confounds: ['the sequence of inputs', 'the value of each outcome'],
  recording: 'branches',
});
