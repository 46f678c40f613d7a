import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/files.ts';
import { compared, near, saying } from '../support/outputs.ts';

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
