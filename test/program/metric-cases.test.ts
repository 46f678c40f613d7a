import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { compareArms } from '../../src/kinds/program/comparison.ts';
import { Gauges } from '../../src/kinds/program/gauges.ts';
import { Workload } from '../../src/kinds/program/workload.ts';
import { times } from '../support/builders.ts';
import { ROOT } from '../support/files.ts';

/** Judges 32 pairs in which the new tree prints one text and the old another. The wall times differ by `wall`. */
function compared(before, after, settings = {}, wall = 1) {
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
const saying = (pattern) => expect.stringMatching(pattern);
const near = (value) => expect.closeTo(value, 3);

const CASES = resolve(ROOT, '../shared/data/metric-cases');
describe.skipIf(!existsSync(CASES))(
  `the metric cases${existsSync(CASES) ? '' : ' (skipped: no ../shared)'}`,
  () => {
    const text = (name) => readFileSync(`${CASES}/${name}.txt`, 'utf8');
    const slower = (metric, old) => ({ metric, old: near(old), verdict: 'slower' });
    it.each([
      ['timed-sysbench', {}, '2400.50', '1200.25', [slower('events per second', 2400.5)]],
      ['timed-wrk', {}, '4400.25', '2200.12', [slower('Requests/sec', 4400.25)]],
      ['timed-db-bench', {}, '2.500', '5.000', [slower('readrandom', 2.5)]],
      [
        'timed-folly',
        {},
        '840.00ns',
        '1.68us',
        [slower('ringPush', 840), { metric: 'ringPushBatch', old: near(400) }, { old: near(0.72) }],
      ],
      ['timed-hyperfine', {}, '42.0 ms', '1.042 s', [slower('./ring', 42e6)]],
      ['timed-nanobench-csv', {}, '4.1e-08', '8.2e-08', [slower('push', 41)]],
      ['gbench-json-chatter', {}, '7.5000e+01', '1.5000e+02', [slower('BM_Probe', 75)]],
      ['gbench-json-grouped-digits', {}, '7.5000e+01', '1.5000e+02', [slower('BM_Probe', 75)]],
      ['gbench-ctest-prefix', {}, '75.0', ' 150', [slower('BM_Probe', 75)]],
      [
        'timed-wrk',
        { metric: 'Requests/sec:\\s+([\\d.]+)' },
        '4400.25',
        '2200.12',
        [{ ...slower('Requests/sec', 4400.25), better: 'higher' }],
      ],
      [
        'timed-sysbench',
        { metric: 'events per second:\\s+([\\d.]+)' },
        '2400.50',
        '1200.25',
        [{ better: 'higher', verdict: 'slower' }],
      ],
      [
        'gbench-json-rate-counter',
        { metric: 'probes' },
        '1.3333e+07',
        '6.6666e+06',
        [{ words: saying(/lower is assumed/) }],
      ],
      [
        'custom-mixed-direction',
        { better: 'higher' },
        '12.125',
        '24.250',
        [{ better: 'higher' }, { ...slower('tail', 12.125), words: saying(/`better` is higher, but/) }],
      ],
      ['gbench-cpu-rate', { better: 'higher' }, '200 ns', '400 ns', [slower('BM_Queue/threads:2', 200)]],
      [
        'gbench-cpu-rate',
        { metric: 'items_per_second' },
        /200 ns(.*)5.00123/,
        '800 ns$15.00223',
        [{ verdict: 'inconclusive', words: saying(/per second of CPU time, which hides waiting/) }],
      ],
      [
        'timed-wrk',
        { metric: 'Latency +([\\d.]+)' },
        '910.00us',
        '1.82ms',
        [{ metric: 'Latency', change: 100 }],
      ],
      [
        'gbench-same-name',
        {},
        '40.0',
        '95.0',
        [slower('BM_Insert', 40), { metric: 'BM_Insert (2)', old: 900 }],
      ],
      ['two-harnesses', {}, /40.102/g, '80.204', [{ metric: 'BM_Probe', old: 75 }, slower('lookup', 40.102)]],
      [
        'gbench-decimal-comma',
        {},
        '75,0',
        '95,0',
        [slower('BM_Probe', 75), { metric: 'BM_Rebuild', old: 8200 }],
      ],
      ['custom-trailing-zeros', {}, '4.00', '5.00', [slower('parse', 4)]],
      [
        'gbench-tabular-spaced-counter',
        { metric: 'p50' },
        '61.125',
        '91.125',
        [slower('BM_Probe p50', 61.125)],
      ],
      ['gbench-custom-statistic', {}, '74.8', '94.8', [slower('BM_Probe', 74.8)]],
      ['gbench-json-1.4-aggregates', {}, /75\.0/g, '95.0', [slower('BM_Probe', 75)]],
      ['gbench-json-1.4-bigo', {}, '128.0', '256.0', [slower('BM_Scan/64', 128)]],
    ])('%s with %j', (name, settings, from, to, rows) => {
      expect(compared(text(name), text(name).replace(from, to), settings)).toMatchObject(rows);
    });

    it('fio changes its unit before the number', () => {
      const [a, b] = ['a', 'b'].map((each) => text(`regex-fio-unit-before-${each}`));
      expect(compared(a, b, { metric: 'clat.*avg=([\\d.]+)' })).toMatchObject([
        { metric: 'clat avg', change: 103 },
      ]);
    });

    it("Catch2's namesakes go by test case", () => {
      expect(compared(text('catch2-same-name-order-a'), text('catch2-same-name-order-b'))).toMatchObject([
        { metric: 'tree table: insert', change: 0 },
        { metric: 'flat table: insert', change: 0 },
      ]);
    });

    it.each([
      ['catch2-chatter', /printed in a row of Catch2/],
      ['gbench-all-skipped', /Every benchmark was skipped/],
      ['nanobench-overflow', /iterations overflow/],
    ])('%s is refused with its cause', (name, cause) => {
      expect(() => compared(text(name), text(name))).toThrow(cause);
    });
  },
);

describe('a unit', () => {
  it.each([
    ['p99 950.0us', 'p99 1.90ms', 'p99 ([\\d.]+)', 100],
    ['lat (usec): min=1, avg=950.0', 'lat (msec): min=1, avg=1.90', 'avg=([\\d.]+)', 100],
    ['Latency (us):\n  avg: 950.0', 'Latency (ms):\n  avg: 1.90', 'avg: ([\\d.]+)', 100],
    ['latency_ms=10.00', 'latency_ms=20.00', '=([\\d.]+)', 100],
    ['Transfer/sec: 1.50MB', 'Transfer/sec: 768.0KB', 'sec: ([\\d.]+)', 100],
    ['Req/Sec 1.90k', 'Req/Sec 950.0', 'Sec ([\\d.]+)', 100],
    ['IOPS=19.0k, BW=1', 'IOPS=9500, BW=1', 'IOPS=([\\d.]+)', 100],
    ['got 1.90 Mops/s', 'got 950.0 kops/s', 'got ([\\d.]+)', 100],
    ['got 1.90 Gbits/sec', 'got 950 Mbits/sec', 'got ([\\d.]+)', 100],
    ['got 200 requests per second', 'got 100 requests per second', 'got (\\d+)', 100],
    ['real 45.00s', 'real 1m30.00s', 'real ([\\d.]+)', 100],
    ['took 950.0us', 'took 1.90ms', 'took (\\S+)', 100],
  ])('makes %j and %j comparable', (before, after, metric, change) => {
    expect(compared(before, after, { metric })).toMatchObject([{ verdict: 'slower', change, caveats: [] }]);
  });

  it('yields to `better` on a figure that the settings name, and says so', () => {
    expect(
      compared('200 errors/s', '100 errors/s', { metric: '(\\d+) errors', better: 'lower' }),
    ).toMatchObject([{ verdict: 'faster', words: saying(/is better higher as a rule/) }]);
  });
});

describe('the wall time', () => {
  it.each([
    ['served 52,000 req/s\n', 'served 26,000 req/s\n'],
    ['[12:00:01] mean latency: 1.25 ms\n', '[12:00:07] mean latency: 2.50 ms\n'],
    ['threads  throughput\nsmall    5200\n', 'threads  throughput\nsmall    2600\n'],
  ])('is never the same beside %j, and the metric that it suggests reads that figure', (before, after) => {
    const [{ verdict, reason }] = compared(before, after);
    expect(verdict).toBe('inconclusive');
    const [{ medians }] = compared(before, after, { metric: /metric: '(.*)' {2}#/.exec(reason)[1] });
    expect(Math.abs(Math.log2(medians.treatment / medians.control))).toBe(1);
    expect(compared(before, after, { metric: 'wall' })).toMatchObject([{ verdict: 'same' }]);
  });

  it('is the same beside output with no times', () => {
    expect(
      compared('2026-01-01 12:00:00 found 17 primes', '2026-01-01 12:00:09 found 17 primes'),
    ).toMatchObject([{ verdict: 'same' }]);
  });

  it("gives no verdict against the program's own figure", () => {
    expect(compared('5200 ops/s', '2600 ops/s', {}, 0.5)).toMatchObject([
      { verdict: 'inconclusive', reason: saying(/its own figure/) },
    ]);
    expect(compared('2600 ops/s', '5200 ops/s', {}, 0.5)).toMatchObject([{ verdict: 'faster' }]);
  });
});

describe('a table of benchmarks', () => {
  const table = (...rows) => `Benchmark     Time      CPU   Iterations\n${rows.join('\n')}\n`;
  const row = (name, ns) => `${name}   ${ns} ns   ${ns} ns   1000`;

  it('keeps its other verdicts when one fails, and leaves out those that are named', () => {
    const before = table(row('A', 100), row('B', 100), row('C/1', 100));
    const after = table(row('A', 200), "B   ERROR OCCURRED: 'no device'", row('C/1', 100));
    expect(compared(before, after, { exclude: ['C'] })).toMatchObject([
      { metric: 'A', verdict: 'slower' },
      { metric: 'B', verdict: 'inconclusive', brokenIn: 'treatment', reason: saying(/no device/) },
    ]);
  });

  it('is read under a timestamp that changes', () => {
    const logged = (text) =>
      text.replace(/^(?=.)/gm, () => `[2026-01-01 12:00:${10 + (logged.calls++ % 50)}] `);
    logged.calls = 0;
    expect(compared(logged(table(row('A', 100))), logged(table(row('A', 200))))).toMatchObject([
      { metric: 'A', change: 100 },
    ]);
  });
});

it('several metrics each have their direction and threshold', () => {
  const metrics = [
    { metric: 'score (\\d+)', better: 'higher' },
    { metric: 'p99 ([\\d.]+)', name: 'tail', 'min-effect': 0.5 },
    'memory',
    'size',
  ];
  expect(
    compared('score 2000 p99 10.00 ms', 'score 1000 p99 12.00 ms, and a longer text', { metrics }),
  ).toMatchObject([
    { metric: 'score', verdict: 'slower' },
    { metric: 'tail', verdict: 'same' },
    { metric: 'peak memory', verdict: 'same' },
    { metric: 'program size', verdict: 'slower' },
  ]);
});
