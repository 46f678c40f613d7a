import { describe, expect, it } from 'vitest';
import { readMetrics } from '../../src/workload/metrics/read.ts';
import { compared, near, saying } from '../support/outputs.ts';

const readings = (stdout, settings = {}) =>
  readMetrics({ stdout, stderr: '', seconds: 1 }, settings, 'it').readings;
const valuesOf = (...args) =>
  Object.fromEntries(readings(...args).map(({ name, value }) => [name, Number(value.toPrecision(8))]));
const lines = (...each) => `${each.join('\n')}\n`;

const HEADING = `${'Benchmark'.padEnd(20)} ${'Time'.padStart(13)} ${'CPU'.padStart(15)} ${'Iterations'.padStart(12)}`;
const row = (name, ns, count = 1000, rest = '') =>
  `${name.padEnd(20)} ${`${ns}`.padStart(10)} ns   ${`${ns}`.padStart(10)} ns   ${`${count}`.padStart(10)}${rest}`;
const table = (...rows) => lines(HEADING, ...rows);
const entry = (name, ns, more = {}) => ({
  name,
  iterations: 50,
  real_time: ns,
  cpu_time: ns,
  time_unit: 'ns',
  ...more,
});
const json = (...benchmarks) => lines(JSON.stringify({ context: { num_cpus: 2 }, benchmarks }, null, 2));

const testCase = (title, name, mean) =>
  lines(
    ...['-'.repeat(79), title, '-'.repeat(79), 'b.cpp:3', '.'.repeat(79), ''],
    'benchmark name                       samples       iterations    est run time',
    '                                     std dev       low std dev   high std dev',
    '-'.repeat(79),
    `${name.padEnd(47)}100            20     3 ms `,
    `${' '.repeat(41)}${mean} ns     ${mean} ns     ${mean} ns `,
    `${' '.repeat(41)}1 ns     1 ns     2 ns `,
    '',
  );
const nanobench = (...rows) =>
  lines(
    '|      ns/op |      op/s |    err% |     total | benchmark',
    '|-----------:|----------:|--------:|----------:|:----------',
    ...rows.map(([name, ns]) => `|      ${ns} |      9.00 |    0.1% |      0.01 | \`${name}\``),
  );
const custom = (...rows) =>
  lines(
    JSON.stringify(
      rows.map(([name, unit, value]) => ({ name, unit, value })),
      null,
      2,
    ),
  );

const HARNESSES = {
  "Google Benchmark's table": [table(row('A', '31.5'), row('B', 640)), { A: 31.5, B: 640 }],
  "Google Benchmark's JSON": [json(entry('A', 31.5)), { A: 31.5 }],
  Catch2: [testCase('maps', 'find', '31.125'), { find: 31.125 }],
  nanobench: [nanobench(['pop', '1,031.50']), { pop: 1031.5 }],
  "nanobench's CSV": [
    lines('"title";"name";"unit";"batch";"elapsed";"total"', '"t";"put";"op";2;6e-08;0.1'),
    { put: 30 },
  ],
  'custom JSON': [custom(['sent', 'msg/s', 310]), { sent: 310 }],
  hyperfine: [lines('Benchmark 1: ./x', '  Time (mean ± σ):      3.5 ms ±   0.1 ms'), { './x': 3.5e6 }],
  "hyperfine's JSON": [
    lines(JSON.stringify({ results: [{ command: './y', mean: 0.25 }] })),
    { './y': 2.5e8 },
  ],
  sysbench: [
    lines('sysbench 1.0.20', '    total time:    2.0000s', '    total number of events:    620'),
    { 'events per second': 310 },
  ],
  wrk: [lines('Running 2s test @ http://localhost/', 'Requests/sec:    310.50'), { 'Requests/sec': 310.5 }],
  db_bench: [lines('fillseq      :       3.125 micros/op;   9.5 MB/s'), { fillseq: 3.125 }],
  folly: [
    lines(
      '='.repeat(76),
      'B.cpp     relative  time/iter  iters/s',
      '='.repeat(76),
      'grow     150.00%   1.25us  800.00K',
    ),
    { grow: 1250 },
  ],
};
const PREFIXES = [
  () => '',
  () => '12: ',
  () => '    ',
  () => 'bench-1  | ',
  (line) => `2026-01-01T12:00:${10 + line}.125Z `,
  (line) => `[${line % 2 ? 'INFO' : 'DEBUG'}] `,
  (line) => `#7 ${(line * 0.9).toFixed(3)} `,
];

it.each(Object.entries(HARNESSES))('%s is read under any log prefix', (_, [text, values]) => {
  for (const prefix of PREFIXES) {
    const logged = text.split('\n').map((line, number) => prefix(number) + line);
    expect(valuesOf(lines(...logged)), prefix(0)).toEqual(values);
  }
});

it('all the harnesses are read from one run', () => {
  const all = Object.values(HARNESSES).filter(([, values]) => !values.A || values.B);
  expect(valuesOf(all.map(([text]) => text).join(''))).toEqual(
    Object.assign({}, ...all.map(([, values]) => values)),
  );
});

it.each([
  ['a decimal comma', table(row('A', '31,5'), row('B', '6.400', '85.000')), { A: 31.5, B: 6400 }],
  ['digits grouped by spaces', table(row('A', '6\u202f400', '85\u202f000')), { A: 6400 }],
  ["Catch2's decimal comma", testCase('maps', 'find', '31,125'), { find: 31.125 }],
  ['grouped digits in JSON', json(entry('A', 31.5)).replace(': 50', ': 5,100,200'), { A: 31.5 }],
  ['words between the rows of JSON', json(entry('A', 31.5)).replace('[\n', '[\nready\n'), { A: 31.5 }],
  [
    'words before a name',
    table(`3 keys loaded. ${row('A', 31)}`, `10%\r90%\r${row('B', 64)}`),
    { A: 31, B: 64 },
  ],
  ['a sentence with two times', table(row('A', 31), 'set up in 12 ms 14 ms 3 times'), { A: 31 }],
  ['namesakes', table(row('A', 31), row('A', 640)), { A: 31, 'A (2)': 640 }],
  ['namesakes in two forms', json(entry('A', 31)) + table(row('A', 640)), { A: 31, 'A (2)': 640 }],
  ['one run in two forms', json(entry('A', 31.04)) + table(row('A', '31.0', 50)), { A: 31.04 }],
  [
    'namesakes in two test cases',
    testCase('sets', 'find', 64) + testCase('maps', 'find', 31),
    { 'maps: find': 31, 'sets: find': 64 },
  ],
  [
    "a statistic of the user's",
    table(row('A_mean', 32, 4), row('A_median', 31, 4), row('A_stddev', 2, 4), row('A_max', 40, 4)),
    { A: 31 },
  ],
  [
    'benchmarks named like statistics',
    table(row('A_mean', 32, 900), row('A_stddev', 64, 400)),
    { A_mean: 32, A_stddev: 64 },
  ],
  [
    'unmarked statistics and fits in JSON',
    json(entry('A', 30), entry('A', 32), entry('A_mean', 31), entry('A_median', 31), entry('A_stddev', 1), {
      name: 'A_BigO',
      real_coefficient: 2,
    }),
    { A: 31 },
  ],
  [
    "another table after nanobench's",
    nanobench(['pop', '31.50']) +
      lines('| a | b | c | d | e', '|---|---|---|---|---', '| 1 | 2 | 3 | 4 | `x`'),
    { pop: 31.5 },
  ],
])('no row vanishes, merges or is invented with %s', (_, text, values) => {
  expect(valuesOf(text)).toEqual(values);
});

it.each([
  [table(row('A', 31), row('B', 64).replace(/ +1000/, ' ready\n 1000')), /printed in a row of Google/],
  [json(entry('A', 31)).replace('"iterations"', 'ready\n"iterations"'), /middle of a row/],
  [json(entry('A', 31)).slice(0, 80), /no whole benchmark/],
  [testCase('maps', 'find', 31).replace(' 100 ', 'ready\n100\n'), /printed in a row of Catch2/],
  [
    nanobench(['a', '1.00'], ['b', '2.00']).replace('2.00 |', '2.00 |ready\n'),
    /printed in a row of nanobench/,
  ],
  [
    custom(['a', 'ms', 1]) + custom(['b', 'ms', 2]).replace('},', '').replace('"b",', '"b",\nready'),
    /nothing else printed/,
  ],
  [table("A      SKIPPED: 'no device'"), /Every benchmark was skipped/],
  [nanobench(['a', '-']).replace('`a`', ':boom: `a` (iterations overflow)'), /iterations overflow/],
])('a refusal names the true cause: %#', (text, cause) => {
  expect(() => readings(text)).toThrow(cause);
});

it('a step is the last digit that was printed, though it is a zero', () => {
  expect(readings('[{"name": "a", "unit": "ms", "value": 7.00}]')).toMatchObject([{ step: near(0.01) }]);
});

it('a counter is found under its own heading, beside one of two words', () => {
  const text = lines(
    `${HEADING}  miss rate        p50        p99`,
    row('A', 31, 1000, '        0.5       12.5       99.5'),
  );
  expect(valuesOf(text, { metric: 'p50' })).toEqual({ 'A p50': 12.5 });
});

describe('direction', () => {
  it("comes from each row's unit, and a `better` that contradicts one is pointed out", () => {
    const text = (rate, time) => custom(['sent', 'msg/s', rate], ['wait', 'ms', time]);
    expect(compared(text(3100, 1000), text(1550, 2000), { better: 'higher' })).toMatchObject([
      { verdict: 'slower' },
      { verdict: 'slower', words: saying(/`better` is higher, but/) },
    ]);
  });

  it('is said to be assumed for a counter in JSON', () => {
    const text = (hits) => json(entry('A', 31, { hits }));
    expect(compared(text(200), text(100), { metric: 'hits' })).toMatchObject([
      { words: saying(/lower is assumed/) },
    ]);
  });

  it('is withheld from a rate per CPU second when the real time says otherwise', () => {
    const text = (ns, rate) => json(entry('A', ns, { items_per_second: rate }));
    expect(compared(text(31, 5000), text(124, 5001), { metric: 'items_per_second' })).toMatchObject([
      { verdict: 'inconclusive', words: saying(/hides waiting/) },
    ]);
  });
});

it('a table keeps its other verdicts when one fails, and leaves out those that are named', () => {
  const before = table(row('A', 100), row('B', 100), row('C/1', 100));
  const after = table(row('A', 200), "B   ERROR OCCURRED: 'no device'", row('C/1', 100));
  expect(compared(before, after, { exclude: ['C'] })).toMatchObject([
    { metric: 'A', verdict: 'slower' },
    { metric: 'B', verdict: 'inconclusive', brokenIn: 'treatment', reason: saying(/no device/) },
  ]);
});
