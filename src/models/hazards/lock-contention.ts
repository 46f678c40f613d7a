import { RULE_TABLE } from '../../finding/rules.ts';
import { inLoop, PACE, paceOfCode, reachesOtherThreads } from './common.ts';
import { defineHazard, FLAG } from './hazard.ts';

const KINDS = ['mutex', 'spin lock', 'reader lock'];

export const lockContention = defineHazard({
  name: 'LockContention',
  ...RULE_TABLE.FL012,
  slug: 'lock-contention',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `sharing the ${evidence.text('lock_type') ?? 'lock'} taken${inLoop(evidence)} in ${subject}`,

  parameters: { kind: [0, 1, 2], nested: FLAG, threads: [1, 2], work: [PACE.loop, PACE.call] },
  meanings: {
    kind: 'a mutex (0), a spin lock (1) or a reader lock (2)',
    nested: 'whether a second lock is taken inside the first (1) or not (0)',
  },
  model(evidence) {
    const is = (...names: string[]): boolean => names.some((name) => evidence.mentions('lock_type', name));
    if (!evidence.text('lock_type'))
      evidence.assume(true, 'The scan does not name the lock: assumed a mutex.');
    evidence.assume(true, 'Assumed a critical section of a few instructions.');
    return {
      kind: is('spin') ? 1 : is('shared_lock', 'lock_shared', 'rdlock') ? 2 : 0,
      nested: Number(
        evidence.flag('nested') ??
          evidence.assume(false, 'The scan does not say whether locks nest: assumed not.'),
      ),
      threads: reachesOtherThreads(evidence) ? 2 : 1,
      work: paceOfCode(evidence),
    };
  },
  operation: ({ kind, nested, threads }) =>
    `${threads > 1 ? 'Two threads each take the same' : 'One thread takes a'} ${KINDS[kind]}${nested ? ', and a second inside it,' : ''} to ${kind === 2 ? 'read' : 'update'} a counter.`,

  counters: { required: ['lineTransfer', 'lockedOp'], optional: ['storeStall'] },
  thresholds: { lineTransfer: 10_000, lockedOp: 5_000, storeStall: 10_000 },
  confounds: ['kind and number of locks taken', 'length of the critical section'],
  recording: 'c2c',
  syscalls: ['futex'],
  encloses: true,
});
