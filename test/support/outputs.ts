import { expect } from 'vitest';
import { compareArms } from '../../src/measure/comparison.ts';
import { Gauges } from '../../src/measure/gauges.ts';
import { Workload } from '../../src/workload/workload.ts';
import { times } from './builders.ts';

/** Judges 32 pairs in which the new tree prints one text and the old another. The wall times differ by `wall`. */
export function compared(before, after, settings = {}, wall = 1) {
  const run = (stdout, seconds) => ({
    stdout,
    stderr: '',
    seconds,
    peakBytes: 2 ** 20,
    programBytes: stdout.length,
  });
  const runs = (pair) => ({
    treatment: run(after, wall * (1 + pair / 1e4)),
    control: run(before, 1 + pair / 2e4),
  });
  const builds = {
    treatment: { name: 'the new', trial: runs(0).treatment },
    control: { name: 'the old', trial: runs(0).control },
  };
  const gauges = new Gauges(Workload.parse({ name: 'w', run: 'true', ...settings }), builds);
  times(32, (pair) => gauges.add(runs(pair), { first: 'control', disturbed: false, placement: pair % 8 }));
  const { metrics, caveats } = gauges;
  return compareArms({ metrics, caveats, gateSize: 1, seconds: 1, pairSeconds: 1, confound: null }).map(
    (each) => ({
      ...each,
      old: each.medians?.control,
      change: each.effect && Math.round(100 * each.effect.estimate),
      words: [each.reason, ...each.caveats].join(' '),
    }),
  );
}
export const saying = (pattern) => expect.stringMatching(pattern);
export const near = (value) => expect.closeTo(value, 3);
