import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { compareArms } from '../../src/measure/comparison.ts';
import { which } from '../../src/os/process.ts';
import { readMetrics } from '../../src/workload/metrics/read.ts';
import { times } from '../support/builders.ts';
import { scratch } from '../support/files.ts';

const read = (stdout, metric, stderr = '') =>
  readMetrics({ stdout, stderr, seconds: 7 }, { metric }, 'the tree').readings;
const values = (...args) => Object.fromEntries(read(...args).map(({ name, value }) => [name, value]));

describe('a regular expression', () => {
  it.each([
    ['1,234,567 ops/s', 1_234_567],
    ["1'234.5 ops/s", 1234.5],
    ['1.234.567,5 ops/s', 1_234_567.5],
    ['12,5 ops/s', 12.5],
    ['1.5e+06 ops/s', 1.5e6],
    ['\x1b[32m42\x1b[0m ops/s', 42],
  ])('reads the whole of %j', (text, value) => {
    expect(read(text, '([\\d.]+) ops/s')).toMatchObject([{ value, unit: { text: 'ops/s' } }]);
  });

  it('reads standard error, and a field of a comma-separated line', () => {
    expect(read('', 'time: (\\d+)', 'time: 12')[0].value).toBe(12);
    expect(read('run,100,200', ',(\\d+)$')[0].value).toBe(200);
  });

  it.each([
    ['done', '(\\d+) ms', /matches nothing.*printed:\n {2}done/s],
    ['1 ms\n2 ms', '(\\d+) ms', /matches 2 times/],
    ['0 ms', '(\\d+) ms', /is 0, and a ratio/],
    ['1 ms', '\\d+ ms', /has no group/],
    ['1 ms', '(\\d+ ms', /neither a benchmark's name nor a regular expression/],
  ])('on %j, %s is an error', (text, metric, words) => {
    expect(() => read(text, metric)).toThrow(words);
  });

  it('left out, gives the wall time', () => {
    expect(values('{"a": 1}\n[{"b": 2}]')).toEqual({ 'wall time': 7 });
  });
});

/** Builds a program with a real harness, and gives a function that runs it. */
function built(source, ...flags) {
  const cwd = scratch({ 'main.cpp': source });
  // clang compiles Catch2 in half the time.
  const compiler = which('clang++') ?? 'g++';
  beforeAll(() => void execFileSync(compiler, ['-std=c++17', 'main.cpp', ...flags], { cwd }));
  return (args) => spawnSync('./a.out', args, { cwd, encoding: 'utf8' });
}
const needs = (header) => (existsSync(`/usr/include/${header}`) ? '' : ` (skipped: no ${header})`);

describe.skipIf(needs('benchmark/benchmark.h'))(`Google Benchmark${needs('benchmark/benchmark.h')}`, () => {
  const program = built(
    `#include <benchmark/benchmark.h>
#include <cmath>
template <int A, int B> void Copy(benchmark::State& state) {
  for (auto _ : state) state.SetIterationTime(A * 1e-3);
  state.SetItemsProcessed(state.iterations() * 5000);
  state.SetComplexityN(state.range(0));
  state.counters["p99"] = 1500;
  state.counters["odd"] = NAN;
}
BENCHMARK_TEMPLATE(Copy, 2, 3)->UseManualTime()->Iterations(2)->Arg(1)->Arg(2)->Complexity()->Unit(benchmark::kMicrosecond);
void Broken(benchmark::State& state) { state.SkipWithError("no device"); }
BENCHMARK(Broken);
BENCHMARK_MAIN();`,
    '-lbenchmark',
    '-pthread',
  );
  const run = (args, metric) => {
    const { stdout, stderr } = program(args);
    return read(stdout, metric, stderr);
  };
  const REPEATED = '--benchmark_repetitions=3';

  it.each([
    [[]],
    [['--benchmark_format=json']],
    [['--benchmark_color=true', '--benchmark_counters_tabular=true', REPEATED]],
    [[REPEATED, '--benchmark_report_aggregates_only=true']],
    [[REPEATED, '--benchmark_report_aggregates_only=true', '--benchmark_format=json']],
  ])('%j gives each time once, and counters by name', (flags) => {
    const args = ['--benchmark_filter=Copy', ...flags];
    expect(run(args)).toMatchObject(
      [1, 2].map((n) => ({
        name: expect.stringContaining(`3>/${n}/`),
        value: expect.closeTo(2e6, 0),
        unit: { text: 'ns' },
      })),
    );
    expect(run(args, 'p99').map(({ value }) => value)).toEqual([1500, 1500]);
    expect(run(args, 'items_per_second')[0]).toMatchObject({
      value: expect.closeTo(2.5e6, 0),
      unit: { base: '/s' },
    });
  });

  it.each([
    [['--benchmark_filter=Broken'], 'no device'],
    [['--benchmark_filter=Broken', '--benchmark_format=json'], 'no device'],
    [['--benchmark_filter=None', '--benchmark_format=json'], 'matched no benchmark'],
    [['--benchmark_filter=Copy', '--benchmark_format=csv'], '--benchmark_format=json'],
  ])('%j is an error, not a wall time', (args, words) => {
    expect(() => run(args)).toThrow(words);
  });
});

describe.skipIf(needs('catch2/catch.hpp'))(`Catch2${needs('catch2/catch.hpp')}`, () => {
  const LONG = 'a <name> that is far too long to fit its column on the console';
  // Catch2 studies the clock for a second in each process, so one process makes every report, with a NUL after each.
  const program = built(
    `#define CATCH_CONFIG_RUNNER
#define CATCH_CONFIG_DISABLE_MATCHERS
#define CATCH_CONFIG_ENABLE_BENCHMARKING
#include <catch2/catch.hpp>
#include <unistd.h>
TEST_CASE("good") { BENCHMARK("${LONG}") { return usleep(1000); }; BENCHMARK("short") { return usleep(1000); }; }
TEST_CASE("bad") { BENCHMARK("throws") { throw std::runtime_error("no device"); }; }
int main(int count, char** args) {
  Catch::Session session;
  for (int at = 1; at < count; at += 2) {
    const char* line[] = {"a.out", args[at], "-r", args[at + 1], "--benchmark-samples=3", "--benchmark-warmup-time=1", "--benchmark-resamples=50"};
    session.useConfigData({});
    session.run(7, line);
    std::cout << '\\0' << std::flush;
  }
}`,
    '-O0',
  );
  const REPORTERS = ['xml', 'console'];
  let reports = [];
  beforeAll(() => {
    reports = program(REPORTERS.flatMap((reporter) => ['good', reporter, 'bad', reporter])).stdout.split(
      '\0',
    );
  });

  it.each(REPORTERS)('%s gives each mean in ns', (reporter) => {
    const [good, bad] = reports.slice(2 * REPORTERS.indexOf(reporter));
    const readings = read(good);
    expect(readings.map(({ name }) => name)).toEqual([LONG, 'short']);
    expect(readings.filter(({ value }) => value < 1e6 || value > 1e9)).toEqual([]);
    expect(() => read(bad)).toThrow(/benchmark throws failed/);
  });
});

it("Catch2's JSON, which has no benchmarks, is refused", () => {
  expect(() => read('{"metadata": {"catch2-version": "3.7.1"}}')).toThrow('--reporter xml');
});

it('nanobench is read from its table, and from JSON divided by the batch', () => {
  const table =
    '| relative | ns/op | op/s | err% | total | benchmark\n|--:|--:|--:|--:|--:|:--\n| 100.0% | 1,250.50 | 799,680.13 | 9.1% | 0.01 | :wavy_dash: `a|b` (Unstable with ~9.0 iters. Increase `minEpochIterations` to e.g. 90)\n';
  expect(values(table)).toEqual({ 'a|b': 1250.5 });
  expect(
    values(JSON.stringify({ results: [{ name: 'a', batch: 4, 'median(elapsed)': 2e-6 }] })).a,
  ).toBeCloseTo(500);
});

it('the custom form may quote its numbers, and one may be chosen', () => {
  const text = `starting\n${JSON.stringify(
    [
      { name: 'a', unit: 'ms', value: '1.5' },
      { name: 'b', unit: 'ms', value: 2 },
    ],
    null,
    1,
  )}`;
  expect([values(text), values(text, 'b')]).toEqual([{ a: 1.5, b: 2 }, { b: 2 }]);
});

it.each(['"unit": "ms", "value": NaN', '"unit": "ms", "value": null', '"value": 1'])(
  'a custom entry with %s is an error, not a wall time',
  (fields) => {
    expect(() => read(`[{"name": "a", ${fields}}]`)).toThrow('a name, a unit and a finite value');
  },
);

describe('a verdict', () => {
  const metric = (pairs, pair, rounding = 0) => ({
    name: 'm',
    unit: '',
    better: 'lower',
    threshold: 0.05,
    rounding,
    rawPairs: times(pairs, (index) => ({ first: 'control', disturbed: false, ...pair(index) })),
  });
  const verdicts = (metrics, confound = null) =>
    compareArms({ metrics, gateSize: 1, seconds: 1, confound }).map(({ verdict }) => verdict);
  const equal = (index) => ({ treatment: 100 + index / 100, control: 100 });

  it('is not "same" for an output that is constant or coarse, or on a crowded host', () => {
    expect(verdicts([metric(40, equal)])).toEqual(['same']);
    expect(verdicts([metric(40, equal)], 'crowded')).toEqual(['confounded']);
    expect(verdicts([metric(40, () => ({ treatment: 100, control: 100 }))])).toEqual(['inconclusive']);
    expect(
      verdicts([metric(40, (index) => ({ treatment: index ? 1000 : 1100, control: 1000 }), 0.001)]),
    ).toEqual(['inconclusive']);
  });

  it('is not "slower" for a difference that rounding could make', () => {
    expect(verdicts([metric(40, () => ({ treatment: 11, control: 10 }), 0.1)])).toEqual(['inconclusive']);
  });

  it('needs more pairs when there are more metrics', () => {
    const slower = metric(10, (index) => ({ treatment: 200 + index, control: 100 }));
    expect([verdicts([slower])[0], verdicts(times(10, () => slower))[0]]).toEqual(['slower', 'inconclusive']);
  });
});
