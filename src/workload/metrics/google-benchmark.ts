import * as z from 'zod';
import { benchmarksOf, counter, type Line, withTimes } from './google-lines.ts';
import { linesOfTable } from './google-table.ts';
import { type HarnessReader, inNanoseconds, jsonValuesIn, parseNumber } from './reading.ts';

const JsonRow = z.looseObject({
  name: z.string(),
  run_name: z.string().optional(),
  run_type: z.string().optional(),
  aggregate_name: z.string().optional(),
  iterations: z.number().optional(),
  real_time: z.number().nullish(),
  cpu_time: z.number().nullish(),
  time_unit: z.string().default('ns'),
  error_occurred: z.boolean().optional(),
  error_message: z.string().optional(),
  skipped: z.boolean().optional(),
});
const BOOKKEEPING =
  /^(real_time|cpu_time|iterations|threads|repetitions|(per_family_instance|family|repetition)_index)$/;
const FLAT_OBJECT = /\{\s*"name":(?:"(?:\\.|[^"\\\n])*"|[^{}"])*\}/g;

export const readGoogleBenchmark: HarnessReader = (output) => {
  if (output.includes('Failed to match any benchmarks against regex'))
    return "Google Benchmark's filter matched no benchmark. Correct --benchmark_filter.";
  const [json, table] = [linesOfJson(output), linesOfTable(output)];
  if (typeof json === 'string' || typeof table === 'string')
    return String(typeof json === 'string' ? json : table);
  const rows = benchmarksOf(json);
  // One run may print both.
  rows.push(...benchmarksOf(table).filter((line) => !rows.some((row) => isSameRun(row, line))));
  if (rows.length === 0 && /"benchmarks":\s*\[/.test(output) && output.includes('"num_cpus"'))
    return "Google Benchmark's JSON has no whole benchmark. Check that the program ran to its end.";
  // It runs for a set time, so falling back on the wall time would call any change harmless.
  return rows.length === 0 && /^Run on \(\d+ X |"library_build_type"/m.test(output)
    ? 'Google Benchmark printed neither its table nor its JSON. Add --benchmark_format=json to the run.'
    : rows;
};

function isSameRun(json: Line, table: Line): boolean {
  return (
    json.name === table.name &&
    (!json.time ||
      !table.time ||
      json.iterations === table.iterations ||
      Math.abs(json.time.value - table.time.value) <= table.time.step / 2)
  );
}

/** Each row is read alone, since the program may print between them, and its locale may have respelt their numbers. */
function linesOfJson(output: string): Line[] | string {
  const start = output.search(/"benchmarks":\s*\[/);
  const text = start < 0 ? '' : output.slice(start);
  const lines = (text.match(FLAT_OBJECT) ?? []).flatMap((written) => {
    const respelt = written.replace(
      /("(?:\\.|[^"\\])*")|(?<=: *)\d[\d.,'\u00a0\u202f]*\d(?:e[+-]?\d+)?/g,
      (number, quoted) => quoted ?? String(parseNumber(number)?.value ?? number),
    );
    const row = JsonRow.safeParse(jsonValuesIn(respelt)[0]).data;
    // A fit of complexity has no time.
    return row && row.real_time !== undefined ? [lineOfJson(row)] : [];
  });
  return lines.length < (text.match(/"real_time":/g)?.length ?? 0)
    ? "Something else was printed in the middle of a row of Google Benchmark's JSON. Write that to a file with --benchmark_out, and print the file after the run."
    : lines;
}

function lineOfJson(row: z.infer<typeof JsonRow>): Line {
  const family =
    row.family_index === undefined ? undefined : `${row.family_index} ${row.per_family_instance_index}`;
  const line = {
    name: row.run_name ?? row.name,
    aggregate: row.aggregate_name,
    isMarked: row.run_type !== undefined,
    iterations: row.iterations,
    family,
  };
  // Such rows have times all the same.
  if (row.error_occurred) return { ...line, failure: row.error_message ?? 'an error' };
  if (row.skipped) return line;
  const time = (value: number | null | undefined): ReturnType<typeof inNanoseconds> =>
    inNanoseconds({ value: value ?? Number.NaN, step: 0 }, row.time_unit);
  const counters = Object.entries(row).flatMap(([name, value]) =>
    (typeof value === 'number' || value === null) && !BOOKKEEPING.test(name)
      ? [counter(name, { value: value ?? Number.NaN, step: 0 })]
      : [],
  );
  return withTimes({ ...line, counters }, time(row.real_time), time(row.cpu_time));
}
