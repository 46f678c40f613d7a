import { partFields } from '../source/layout.ts';
import { titleOfDeclared } from '../source/records.ts';
import { isAtomic } from '../source/variables.ts';
import { clip } from '../text/words.ts';
import { given, PACE, paceOfWrites, reachesOtherThreads, record } from './common.ts';
import { writesToFields } from './counting.ts';
import { defineHazard, FLAG } from './hazard.ts';
import { consecutive, flaggedPairs, inRecord } from './locating.ts';

export const falseSharing = defineHazard({
  name: 'FalseSharing',
  rule: 'FL002',
  slug: 'false-sharing',
  title: 'False sharing',
  percentile: 'p99',
  fix: 'a cache line for each writer',
  pattern(evidence, subject) {
    const pair = given(evidence.text('pair_fields'), (pairs) =>
      clip(pairs.split(';', 1).join().replace('|', ' and '), 80),
    );
    return `having ${pair || 'mutable fields'} on one cache line in ${record(evidence, subject)}`;
  },

  parameters: { atomic: FLAG, threads: [1, 2], work: [PACE.loop, PACE.occasional] },
  meanings: { atomic: 'whether the fields are atomic (1) or plain (0)' },
  model(evidence) {
    const atomic =
      evidence.flag('atomics') ??
      evidence.assume(true, 'The scan does not say whether the fields are atomic: assumed so.');
    const shared = reachesOtherThreads(evidence);
    if (shared)
      evidence.assume(true, 'Assumed that different threads write the two fields at the same time.');
    return {
      atomic: Number(atomic),
      threads: shared ? 2 : 1,
      work: paceOfWrites(evidence, 'in_loop_write_sites'),
    };
  },
  operation: ({ atomic, threads }) =>
    `${threads > 1 ? 'Each of two threads increments' : 'One thread increments'} its own ${atomic ? 'atomic' : 'plain'} field. ` +
    'The two fields share a line.',

  rewrite: (finding) =>
    inRecord(finding, (type) => {
      const flagged = flaggedPairs(finding, type);
      // A list of pairs that is missing or cut short leaves the atomics. One whose fields are gone is out of date.
      const names = finding.evidence.text('pair_fields')?.split(/[;|]/) ?? [];
      const pairs =
        flagged.length > 0 || names.length === 2 ? flagged : consecutive(type.fields.filter(isAtomic));
      return pairs.length > 0
        ? partFields(finding.project, type, pairs)
        : `the fields that the scan flags are not two fields of ${titleOfDeclared(type)} as it is now`;
    }),

  count: writesToFields,
  needsSharing: true,

  size: 'sizeof',
  counters: { required: ['lineTransfer'], optional: ['orderingClear', 'l1Miss', 'lockedOp', 'storeStall'] },
  thresholds: { lineTransfer: 10_000 },
  confounds: ['kind of write', 'number of writers'],
  recording: 'c2c',
  sharesLine: true,
});
