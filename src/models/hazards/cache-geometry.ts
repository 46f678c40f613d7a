import type { Evidence } from '../../finding/evidence.ts';
import { RULE_TABLE } from '../../finding/rules.ts';
import { count } from '../../text/words.ts';
import { given, PACE, reachesOtherThreads, record } from './common.ts';
import { defineHazard } from './hazard.ts';

const LINES = [1, 2, 4, 8, 16];

/** Cold bytes cost nothing, so the size matters only through the lines that are used. */
function hotLines(evidence: Evidence): number {
  const size = evidence.number('sizeof') ?? evidence.assume(128, 'The scan gives no size: assumed 128 B.');
  if (size <= 64) return 1;
  const span = Math.ceil(size / 64);
  const written = evidence.number('writer_lines', 'atomic_lines');
  const used =
    written || evidence.assume(span / 2, 'The scan saw no writes: assumed that half its lines are hot.');
  return evidence.bucket(Math.min(span, Math.ceil(used)), LINES, 'hot lines');
}

export const cacheGeometry = defineHazard({
  name: 'CacheGeometry',
  ...RULE_TABLE.FL001,
  slug: 'cache-geometry',
  percentile: 'p99',
  pattern: (evidence, subject) =>
    `the layout of ${record(evidence, subject)}${given(evidence.number('lines_spanned'), (n) => ` over ${count(n, 'cache line')}`)}`,

  parameters: { lines: LINES, threads: [1, 2], work: [PACE.call] },
  meanings: { lines: 'the cache lines that the hot fields lie on' },
  model(evidence) {
    const lines = hotLines(evidence);
    const written = evidence.number('writer_lines', 'atomic_lines') ?? evidence.number('atomic_fields') ?? 0;
    const shared = lines > 1 && written > 1 && reachesOtherThreads(evidence);
    evidence.assume(true, 'The scan does not count instances: assumed 4,096.');
    evidence.assume(true, 'The scan does not count visits: assumed one in about 300 cycles.');
    return { lines, threads: shared ? 2 : 1, work: PACE.call };
  },
  operation: ({ lines, threads }) =>
    `${threads > 1 ? 'Two threads each update' : 'One thread reads'} the hot fields of a record picked at random from 4,096. ` +
    (lines > 1 ? `The fields lie on ${lines} lines.` : 'They would fit one line, but may straddle two.'),

  size: 'sizeof',
  counters: { required: ['l1Miss', 'l2Miss'], optional: ['llcMiss', 'lineTransfer', 'tlbWalk'] },
  thresholds: { l1Miss: 1_000_000, l2Miss: 100_000, llcMiss: 10_000 },
  confounds: ['number of records and of fields used', 'order of visits'],
});
