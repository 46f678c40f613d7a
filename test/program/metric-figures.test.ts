import { describe, expect, it } from 'vitest';
import { wrap } from '../../src/report/layout.ts';
import { parseConfig } from '../../src/settings/config.ts';
import { compared, saying } from '../support/outputs.ts';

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
    ['lat (nsec): min=1, avg=9500.0', 'lat (usec): min=1, avg=19.00', 'lat.*avg=([\\d.]+)', 100],
    ['mean 950.0 ± 2.0 us', 'mean 1.90 ± 0.01 ms', 'mean ([\\d.]+)', 100],
    ['rtt 1/950.0/999 us', 'rtt 1/1.90/2 ms', 'rtt 1/([\\d.]+)', 100],
    ['elapsed 0:45.00', 'elapsed 1:30.00', 'elapsed (\\S+)', 100],
    ['got 1.90 Mrows/s', 'got 950.0 krows/s', 'got ([\\d.]+)', 100],
    ['got 1.90 million ops/s', 'got 950,000 ops/s', 'got ([\\d.]+)', 100],
    ['got 200 Messages/s', 'got 100 messages/s', 'got (\\d+)', 100],
    ['got 1.90 MB/s', 'got 950.0 kB/s', 'got ([\\d.]+)', 100],
    ['got 200 ticks/s', 'got 100 ticks/s', 'got (\\d+)', 100],
    ['got 2.00 ops/cycle', 'got 1.00 ops/cycle', 'got ([\\d.]+)', 100],
    ['{"opsPerSecond": 200}', '{"opsPerSecond": 100}', ': (\\d+)', 100],
    ['did 2000 lookups in 1.00s', 'did 2000 lookups in 2.00s', 'did (\\d+)', 100],
    ['name  time (us)\npush  950.0', 'name  time (ms)\npush  1.90', 'push +([\\d.]+)', 100],
    ['name  iters/s\npush  1.90M', 'name  iters/s\npush  950.0K', 'push +([\\d.]+)', 100],
    ['name,ops/s,n\npush,200,500', 'name,ops/s,n\npush,100,500', 'push,(\\d+)', 100],
  ])('makes %j and %j comparable', (before, after, metric, change) => {
    expect(compared(before, after, { metric })).toMatchObject([{ verdict: 'slower', change, caveats: [] }]);
  });

  it.each(['errors/s', 'points', 'MB'])(
    'such as %s gives no direction, and the report says which it assumed',
    (unit) => {
      expect(compared(`got 100 ${unit}`, `got 200 ${unit}`, { metric: 'got (\\d+)' })).toMatchObject([
        { metric: 'got', verdict: 'slower', words: saying(/lower is assumed/) },
      ]);
    },
  );

  it('yields to `better` on a figure that the settings name, and says so', () => {
    expect(
      compared('200 wakeups/s', '100 wakeups/s', { metric: '(\\d+) wakeups', better: 'lower' }),
    ).toMatchObject([{ verdict: 'faster', words: saying(/is better higher as a rule/) }]);
  });
});

describe('the wall time', () => {
  it.each([
    ['served 52,000 req/s\n', 'served 26,000 req/s\n'],
    ['[12:00:01] mean latency: 1.25 ms\n', '[12:00:07] mean latency: 2.50 ms\n'],
    ['threads  throughput\nsmall    5200\n', 'threads  throughput\nsmall    2600\n'],
    ['threads=2 ops/s=5200\n', 'threads=2 ops/s=2600\n'],
    ['{"opsPerSecond": 5200, "n": 1}\n', '{"opsPerSecond": 2600, "n": 1}\n'],
    ['name,ops/s,n\npush,5200,12\n', 'name,ops/s,n\npush,2600,12\n'],
    ['Test   Best rate MB/s\nCopy:          5200.0\n', 'Test   Best rate MB/s\nCopy:          2600.0\n'],
    ['5200 hashes in 1.00s\n', '2600 hashes in 1.00s\n'],
    ["the queue's rate 5200\n", "the queue's rate 2600\n"],
    ['rate 1 op/s\nrate 5200 op/s\n', 'rate 1 op/s\nrate 2600 op/s\n'],
  ])('is never the same beside %j, and the metric that it suggests reads that figure', (before, after) => {
    const [{ verdict, reason }] = compared(before, after);
    expect(verdict).toBe('inconclusive');
    const [{ medians }] = compared(before, after, {
      metric: /metric: '([^']*)' {2}#/.exec(wrap(reason, ' '.repeat(50)))[1],
    });
    expect(Math.abs(Math.log2(medians.treatment / medians.control))).toBe(1);
    expect(compared(before, after, { metric: 'wall' })).toMatchObject([{ verdict: 'same' }]);
  });

  it('is not the same beside a rate that much other output follows', () => {
    const text = `5200 ops/s\n${'key 1 is 2\n'.repeat(12_000)}`;
    expect(compared(text, text)).toMatchObject([{ verdict: 'inconclusive' }]);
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

it("a listed metric's keys are respelt, and an unknown one is pointed out", () => {
  const parsed = (keys) =>
    parseConfig(`workloads: {w: {run: x, metrics: [{metric: a, ${keys}}]}}`, 'the file');
  expect(parsed('min_effect: 0.2').workloads.w.metrics).toEqual([{ metric: 'a', 'min-effect': 0.2 }]);
  expect(() => parsed('beter: higher')).toThrow(/key of a metric.*beter.*better/s);
});
