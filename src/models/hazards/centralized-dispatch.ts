import { RULE_TABLE } from '../../finding/rules.ts';
import { count } from '../../text/words.ts';
import { given, PACE } from './common.ts';
import { defineHazard, FLAG } from './hazard.ts';

const HANDLERS = [4, 16, 32];

export const centralizedDispatch = defineHazard({
  name: 'CentralizedDispatch',
  ...RULE_TABLE.FL061,
  slug: 'centralized-dispatch',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `dispatching${given(evidence.number('callees'), (n) => ` to ${count(n, 'callee')}`)} from one place in ${subject}`,

  parameters: { handlers: HANDLERS, indirect: FLAG, threads: [1], work: [PACE.loop] },
  meanings: {
    handlers: 'the number of handlers',
    indirect: 'whether they are reached by indirect calls (1) or a switch (0)',
  },
  model(evidence) {
    const cases = evidence.number('switch_cases') ?? 0;
    const callees =
      cases ||
      (evidence.number('callees') ?? evidence.assume(16, 'The scan does not count the callees: assumed 16.'));
    const bursts = evidence.flag('has_loop')
      ? 'Assumed bursts of 128 messages'
      : 'It has no loop of its own: assumed that its caller has bursts of 128 messages';
    evidence.assume(true, `${bursts}, which may be reordered across kinds.`);
    return {
      handlers: evidence.bucket(callees, HANDLERS, 'handlers'),
      indirect: Number((evidence.number('virtual_calls') ?? 0) > cases),
      threads: 1,
      work: PACE.loop,
    };
  },
  operation: ({ handlers, indirect }) =>
    `Sends a message, in the order of a burst of 128, to one of ${handlers} handlers through ${indirect ? 'indirect calls' : 'a switch'}. Its kind is random and cannot be predicted.`,
  burst: () => 128,

  counters: { required: ['indirectMiss', 'branchMiss'], optional: ['icacheMiss', 'itlbWalk'] },
  thresholds: { indirectMiss: 5_000, icacheMiss: 100_000 },
  confounds: ['the messages and their handlers', "the cost of grouping, which is in the control's time"],
  recording: 'branches',
});
