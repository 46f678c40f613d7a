import * as z from 'zod';
import { groupBy } from '../../../base/collections.ts';
import type { Benchmark, HarnessReader, Reading } from './reading.ts';
import { inNanoseconds, jsonValuesIn, parseNumber } from './reading.ts';

const JsonRow = z.looseObject({
  name: z.string(),
  run_name: z.string().optional(),
  aggregate_name: z.string().optional(),
  real_time: z.number().nullish(),
  cpu_time: z.number().nullish(),
  time_unit: z.string().default('ns'),
  error_occurred: z.boolean().optional(),
  error_message: z.string().optional(),
  skipped: z.boolean().optional(),
});
const JsonReport = z.object({ benchmarks: z.array(JsonRow) });
const BOOKKEEPING =
  /^(real_time|cpu_time|iterations|threads|repetitions|(per_family_instance|family|repetition)_index)$/;

/** A repetition of a benchmark, or a statistic of its repetitions. */
interface Line extends Benchmark {
  aggregate?: string;
}

export const readGoogleBenchmark: HarnessReader = (output) => {
  if (output.includes('Failed to match any benchmarks against regex'))
    return "Google Benchmark's filter matched no benchmark. Correct --benchmark_filter.";
  const rows = output.includes('"benchmarks"')
    ? jsonValuesIn(output).flatMap((value) => JsonReport.safeParse(value).data?.benchmarks ?? [])
    : [];
  const lines = rows.length > 0 ? rows.map(lineOfJson) : linesOfTable(output);
  // It runs for a set time, so falling back on the wall time would call any change harmless.
  if (lines.length === 0 && /^Run on \(\d+ X /m.test(output))
    return 'Google Benchmark printed neither its table nor its JSON. Add --benchmark_format=json to the run.';
  return [...groupBy(lines, ({ name }) => name).values()].flatMap((group) => typicalOf(group) ?? []);
};

/** The median repetition. Standard deviations, percentages and complexity fits are not times. */
function typicalOf(lines: readonly Line[]): Benchmark | undefined {
  const repetitions = lines
    .filter(({ aggregate }) => !aggregate)
    .sort((a, b) => (a.time?.value ?? 0) - (b.time?.value ?? 0));
  const statistic = (name: string): Line | undefined => lines.find(({ aggregate }) => aggregate === name);
  return (
    lines.find(({ failure }) => failure) ??
    statistic('median') ??
    repetitions[repetitions.length >> 1] ??
    statistic('mean')
  );
}

function counter(name: string, { value, step }: Pick<Reading, 'value' | 'step'>, isRate = false): Reading {
  const rate = isRate || name.endsWith('_per_second');
  return { name, value, step, unit: rate ? '/s' : '', better: rate ? 'higher' : undefined };
}

function lineOfJson(row: z.infer<typeof JsonRow>): Line {
  const line = { name: row.run_name ?? row.name, aggregate: row.aggregate_name };
  // Such rows have times all the same.
  if (row.error_occurred) return { ...line, failure: row.error_message ?? 'an error' };
  if (row.skipped) return line;
  const time = (value: number | null | undefined): Omit<Reading, 'name'> =>
    inNanoseconds({ value: value ?? Number.NaN, step: 0 }, row.time_unit);
  const counters = Object.entries(row).flatMap(([name, value]) =>
    (typeof value === 'number' || value === null) && !BOOKKEEPING.test(name)
      ? [counter(name, { value: value ?? Number.NaN, step: 0 })]
      : [],
  );
  return {
    ...line,
    time: time(row.real_time),
    counters: [
      { ...time(row.real_time), name: 'real_time' },
      { ...time(row.cpu_time), name: 'cpu_time' },
      ...counters,
    ],
  };
}

const HEADING = /^Benchmark +Time +CPU +Iterations(.*)$/;
const TABLE_ROW = /^(\S.*?) +([\d.e+]+) (ns|us|ms|s) +([\d.e+]+) (ns|us|ms|s) +\d+(.*)$/;
const AGGREGATE = /^(.*)_(mean|median|stddev|cv|min|max)$/;

function linesOfTable(output: string): Line[] {
  const lines: Line[] = [];
  let columns: string[] | undefined;
  for (const text of output.split(/\r?\n/)) {
    columns =
      HEADING.exec(text)?.[1]?.match(/\w\S*(?<!\.\.\.)(?!\S)/g) ?? (HEADING.test(text) ? [] : columns);
    if (!columns) continue;
    const [, failed, message] = /^(\S.*?) +ERROR OCCURRED: (.*)/.exec(text) ?? [];
    if (failed) lines.push({ name: failed, failure: message });
    const [, name, real = '', unit = '', cpu = '', cpuUnit = '', rest = ''] = TABLE_ROW.exec(text) ?? [];
    const [wall, busy] = [parseNumber(real), parseNumber(cpu)];
    if (!name || !wall || !busy) continue;
    const time = inNanoseconds(wall, unit);
    const counters = rest
      .trim()
      .split(/ +/)
      .flatMap((cell, index) => counterOfCell(cell, columns?.[index]) ?? []);
    lines.push({
      name,
      time,
      counters: [
        { ...time, name: 'real_time' },
        { ...inNanoseconds(busy, cpuUnit), name: 'cpu_time' },
        ...counters,
      ],
    });
  }
  // The table marks a statistic only by a suffix, which a benchmark's own name may also have.
  const repeated = new Set(lines.flatMap(({ name }) => /^(.*)_stddev$/.exec(name)?.[1] ?? []));
  return lines.map((line) => {
    const [, name = '', aggregate] = AGGREGATE.exec(line.name) ?? [];
    return repeated.has(name) ? { ...line, name, aggregate } : line;
  });
}

const PREFIXES = 'pnum kMGT';

/** "items_per_second=1.5M/s", or "1.5M/s" under a column of that name. */
function counterOfCell(cell: string, column: string | undefined): Reading | undefined {
  const [, name = column, digits = '', prefix = '', binary, rate] =
    /^(?:(\S+)=)?([\d.]+(?:e[+-]?\d+)?)([pnumkKMGT]?)(i?)(?:(\/s)|s)?$/.exec(cell) ?? [];
  const number = parseNumber(digits);
  if (!name || !number) return undefined;
  // Releases before 1.8 print a power of 1024 without the "i".
  const base = binary || name === 'bytes_per_second' ? 1024 : 1000;
  const scale = base ** (PREFIXES.indexOf(prefix.replace('K', 'k') || ' ') - PREFIXES.indexOf(' '));
  return counter(name, { value: number.value * scale, step: number.step * scale }, Boolean(rate));
}
