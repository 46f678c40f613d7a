import { stripVTControlCharacters } from 'node:util';
import { groupBy } from '../../base/collections.ts';
import { clip, list } from '../../text/words.ts';
import { lastWords, type ShellExit } from '../shell.ts';
import { type MetricChoice, metricsOf, WorkloadFailure } from '../workload.ts';
import { readCatch2 } from './catch2.ts';
import { readCustomJson } from './custom-json.ts';
import { readGoogleBenchmark } from './google-benchmark.ts';
import { readNanobench } from './nanobench.ts';
import { readPattern } from './pattern.ts';
import { withoutLogPrefix } from './prefixes.ts';
import type { Benchmark, HarnessReader, Reading } from './reading.ts';
import { TOOL_READERS } from './tools.ts';
import { unitOf } from './units.ts';

const READERS: readonly HarnessReader[] = [
  readGoogleBenchmark,
  readCatch2,
  readNanobench,
  readCustomJson,
  ...TOOL_READERS,
];

export const WALL_TIME = 'wall time';

export type Run = Pick<ShellExit, 'stdout' | 'stderr' | 'seconds'> &
  Partial<Pick<ShellExit, 'peakBytes' | 'programBytes'>>;

export interface Metrics {
  /** Each is above zero. `choice` is its place among the workload's metrics. */
  readings: (Reading & { choice: number })[];
  /** The benchmarks that gave nothing to compare, each with why. */
  failures: Map<string, string>;
}

export function textOfRun({ stdout, stderr }: Run): string {
  return stripVTControlCharacters(`${stdout}\n${stderr}`).replace(/\r\n?/g, '\n');
}

/** Every harness's benchmarks, and why one that was seen cannot be read. */
export function benchmarksIn(output: string): { benchmarks: Benchmark[]; refusal?: string } {
  const bare = withoutLogPrefix(output);
  const found = READERS.map((read) => read(bare));
  return {
    benchmarks: toldApart(found.flatMap((each) => (typeof each === 'string' ? [] : each))),
    refusal: found.find((each) => typeof each === 'string'),
  };
}

/** The metrics of one run. `tree` names the arm in a failure. */
export function readMetrics(run: Run, workload: MetricChoice, tree: string): Metrics {
  const fail = (message: string): never => {
    throw new WorkloadFailure('run', tree, `${message} The run of ${tree} printed:\n${lastWords(run)}`);
  };
  const output = textOfRun(run);
  const { benchmarks: all, refusal } = benchmarksIn(output);
  const benchmarks = all.filter(
    (each) => !workload.exclude?.some((name) => isCalled(each, name) || each.name.startsWith(`${name}/`)),
  );
  const failures = new Map<string, string>();
  const readings = metricsOf(workload).flatMap(({ metric, name }, choice) => {
    const rows = benchmarks.filter((each) => metric === undefined || isCalled(each, metric));
    const counters = rows.length > 0 ? [] : countersNamed(benchmarks, metric);
    const isOfHarness = metric === undefined || rows.length + counters.length > 0;
    if (refusal && isOfHarness) fail(refusal);
    for (const row of counters.length > 0 ? benchmarks : rows)
      if (row.failure !== undefined)
        failures.set(row.name, `The benchmark ${row.name} failed: ${clip(row.failure, 200)}.`);
    if (metric === undefined && all.length > 0 && rows.length === 0)
      fail('`exclude` leaves out every benchmark. Keep one.');
    const own =
      rows.length + counters.length > 0
        ? [
            ...counters,
            ...rows.flatMap((row): Reading[] =>
              row.time ? [{ ...row.time, name: row.name, isRow: true }] : [],
            ),
          ]
        : [ofProcess(run, metric) ?? readUnderPrefix(output, metric ?? '')];
    return own.map((reading) => {
      if (typeof reading !== 'string')
        return { ...reading, name: name && own.length === 1 ? name : reading.name, choice };
      const known =
        benchmarks.length > 0
          ? ` The benchmarks are ${clip(list(benchmarks.map((each) => each.name)), 300)}.`
          : '';
      return fail(
        refusal && /^matches nothing/.test(reading) ? refusal : `The metric "${metric}" ${reading}${known}`,
      );
    });
  });
  const isUsable = ({ value }: Reading): boolean => value > 0 && Number.isFinite(value);
  for (const { name, value } of readings.filter((each) => !isUsable(each)))
    failures.set(
      name,
      `The metric "${name}" is ${value}, and a ratio needs a number above zero. Do more work in a run, or print more digits.`,
    );
  if (!readings.some(isUsable))
    fail([...failures.values()][0] ?? 'Every benchmark was skipped. Choose one that runs on this host.');
  return { readings: numbered(readings.filter(isUsable)), failures };
}

/** A pattern may have been written for the output with its log prefix, or without. */
function readUnderPrefix(output: string, pattern: string): Reading | string {
  const found = readPattern(output, pattern);
  return typeof found === 'string' && found.startsWith('matches nothing')
    ? readPattern(withoutLogPrefix(output), pattern)
    : found;
}

function isCalled({ name, ownName }: Benchmark, wanted: string): boolean {
  return name === wanted || ownName === wanted;
}

function countersNamed(benchmarks: readonly Benchmark[], metric: string | undefined): Reading[] {
  return benchmarks.flatMap(({ name, counters = [] }) => {
    const chosen = counters.find((each) => each.name === metric || `${name} ${each.name}` === metric);
    return chosen ? { ...chosen, name: `${name} ${chosen.name}` } : [];
  });
}

/** What hazlab measures itself. */
function ofProcess({ seconds, peakBytes, programBytes }: Run, metric = 'wall'): Reading | string | undefined {
  const inBytes = (name: string, value: number): Reading => ({
    name,
    value,
    unit: unitOf('B'),
    step: 0,
    isRow: true,
    isExact: true,
  });
  if (metric === 'wall' || metric === WALL_TIME)
    return { name: WALL_TIME, value: seconds, unit: unitOf('s'), step: 0, isRow: true };
  if (metric === 'memory') return inBytes('peak memory', peakBytes ?? 0);
  if (metric !== 'size') return undefined;
  return programBytes
    ? inBytes('program size', programBytes)
    : 'cannot be measured, since the run was not seen to start a program that the build made.';
}

/** Namesakes go by their test cases, whose order may change from run to run, and failing that by their places. */
function toldApart(benchmarks: readonly Benchmark[]): Benchmark[] {
  const alike = groupBy(benchmarks, ({ name }) => name);
  return numbered(
    benchmarks.map((each) => ({
      ...each,
      ownName: each.name,
      name:
        each.group && alike.get(each.name)?.some(({ group }) => group !== each.group)
          ? `${each.group}: ${each.name}`
          : each.name,
    })),
  );
}

function numbered<T extends { name: string }>(items: readonly T[]): T[] {
  const seen = new Map<string, number>();
  return items.map((item) => {
    const number = (seen.get(item.name) ?? 0) + 1;
    seen.set(item.name, number);
    return number === 1 ? item : { ...item, name: `${item.name} (${number})` };
  });
}
