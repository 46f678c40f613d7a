import { stripVTControlCharacters } from 'node:util';
import { clip, list } from '../../../text/words.ts';
import type { ShellExit } from '../shell.ts';
import { lastWords } from '../shell.ts';
import { WorkloadFailure } from '../workload.ts';
import { readCatch2 } from './catch2.ts';
import { readCustomJson } from './custom-json.ts';
import { readGoogleBenchmark } from './google-benchmark.ts';
import { readNanobench } from './nanobench.ts';
import { readPattern } from './pattern.ts';
import type { Benchmark, HarnessReader, Reading } from './reading.ts';

const READERS: readonly HarnessReader[] = [readGoogleBenchmark, readCatch2, readNanobench, readCustomJson];

export const WALL_TIME = 'wall time';

/** The metrics of one run, each above zero. `tree` names the arm in a failure. */
export function readMetrics(
  exit: Pick<ShellExit, 'stdout' | 'stderr' | 'seconds'>,
  metric: string | undefined,
  tree: string,
): Reading[] {
  const fail = (message: string): never => {
    throw new WorkloadFailure('run', `${message} The run of ${tree} printed:\n${lastWords(exit)}`);
  };
  const output = stripVTControlCharacters(`${exit.stdout}\n${exit.stderr}`).replaceAll('\r\n', '\n');
  const found = READERS.map((read) => read(output)).find(({ length }) => length > 0) ?? [];
  const benchmarks = typeof found === 'string' ? [] : numbered(found);
  const named = benchmarks.filter(({ name }) => metric === undefined || name === metric);
  const failed = named.find(({ failure }) => failure !== undefined);
  if (failed)
    fail(
      `The benchmark ${failed.name} failed: ${clip(failed.failure ?? '', 200)}. Mend it, or filter it out.`,
    );

  const readings: Reading[] = named.flatMap(({ name, time }) => (time ? [{ ...time, name }] : []));
  for (const { name, counters = [] } of named.length > 0 ? [] : benchmarks) {
    const chosen = counters.find((each) => each.name === metric || `${name} ${each.name}` === metric);
    if (chosen) readings.push({ ...chosen, name: `${name} ${chosen.name}` });
  }
  if (readings.length === 0) {
    if (named.length > 0) fail('Every benchmark was skipped. Choose one that runs on this host.');
    if (metric === undefined && typeof found === 'string') fail(found);
    const reading =
      metric === undefined
        ? { name: WALL_TIME, value: exit.seconds, unit: 's', step: 0 }
        : readPattern(output, metric);
    const known =
      benchmarks.length > 0
        ? ` The benchmarks are ${clip(list(benchmarks.map(({ name }) => name)), 300)}.`
        : '';
    readings.push(typeof reading === 'string' ? fail(`The metric "${metric}" ${reading}${known}`) : reading);
  }
  const useless = readings.find(({ value }) => !(value > 0 && Number.isFinite(value)));
  if (useless)
    fail(
      `The metric "${useless.name}" is ${useless.value}, and a ratio needs a number above zero. Do more work in a run, or print more digits.`,
    );
  return readings;
}

/** Two test cases may each have a benchmark of the same name. */
function numbered(benchmarks: readonly Benchmark[]): Benchmark[] {
  const seen = new Map<string, number>();
  return benchmarks.map((benchmark) => {
    const number = (seen.get(benchmark.name) ?? 0) + 1;
    seen.set(benchmark.name, number);
    return number === 1 ? benchmark : { ...benchmark, name: `${benchmark.name} (${number})` };
  });
}
