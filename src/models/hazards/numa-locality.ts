import { RULE_TABLE } from '../../finding/rules.ts';
import { count } from '../../text/words.ts';
import { PACE, record } from './common.ts';
import { defineHazard, FLAG } from './hazard.ts';

const LINES = [1, 4, 16];

export const numaLocality = defineHazard({
  name: 'NUMALocality',
  ...RULE_TABLE.FL060,
  slug: 'numa-locality',
  percentile: 'p99',
  pattern: (evidence, subject) => `leaving ${record(evidence, subject)} on another NUMA node`,

  parameters: { lines: LINES, interleaved: FLAG, threads: [1], work: [PACE.call] },
  meanings: {
    lines: 'the cache lines that are read',
    interleaved: 'whether the memory is spread over two nodes (1) or all on the other (0)',
  },
  model(evidence) {
    const size = evidence.number('sizeof');
    const lines =
      evidence.number('cache_lines') ??
      (size ? size / 64 : evidence.assume(4, 'The scan gives no size: assumed 4 lines.'));
    const interleaved = evidence.mentions('numa_placement', 'interleave') ?? false;
    evidence.assume(
      true,
      `Assumed that it is ${interleaved ? 'on the far node half the time' : 'on the far node'}, and out of the cache when visited.`,
    );
    return {
      lines: evidence.bucket(lines, LINES, 'lines'),
      interleaved: Number(interleaved),
      threads: 1,
      work: PACE.call,
    };
  },
  operation: ({ lines, interleaved }) =>
    `Reads ${count(lines, 'line')} of a random record from memory${interleaved ? ' that is interleaved over two nodes' : ' on another node'}.`,

  size: 'sizeof',
  counters: { required: ['remoteDram'], optional: ['llcMiss', 'lineTransfer'] },
  thresholds: { remoteDram: 10_000 },
  confounds: ['the reading core', 'order of visits', 'eviction after each visit'],
  needsRemoteNode: true,
});
