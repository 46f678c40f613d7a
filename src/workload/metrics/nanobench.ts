import * as z from 'zod';
import type { Benchmark, HarnessReader } from './reading.ts';
import { inNanoseconds, jsonValuesIn, parseNumber, withOthers } from './reading.ts';

const NanobenchReport = z.object({
  results: z.array(
    z.object({ name: z.string(), batch: z.number().positive(), 'median(elapsed)': z.number() }),
  ),
});

export const readNanobench: HarnessReader = (output) => {
  const results = output.includes('"median(elapsed)"')
    ? jsonValuesIn(output).flatMap((value) => NanobenchReport.safeParse(value).data?.results ?? [])
    : [];
  const table = benchmarksOfTable(output);
  if (typeof table === 'string' && results.length === 0) return table;
  // The JSON has the seconds of one iteration, which may be a batch of operations.
  const json: Benchmark[] = results.map((result) => ({
    name: result.name,
    time: inNanoseconds({ value: result['median(elapsed)'] / result.batch, step: 0 }, 's'),
  }));
  return [json, benchmarksOfCsv(output), typeof table === 'string' ? [] : table].reduce(withOthers);
};

function benchmarksOfCsv(output: string): Benchmark[] {
  if (!output.includes('"title";"name";"unit";"batch";"elapsed"')) return [];
  return [...output.matchAll(/"([^"\n]*)";"([^"\n]*)";"[^"\n]*";([\d.,e+]+);([^;\n]+);/g)].map(
    ([, group, name = '', batch = '', elapsed = '']): Benchmark => {
      const [operations, seconds] = [parseNumber(batch), parseNumber(elapsed)];
      return operations && seconds
        ? {
            name,
            group,
            time: inNanoseconds(
              { value: seconds.value / operations.value, step: seconds.step / operations.value },
              's',
            ),
          }
        : { name, group, failure: 'it has no time' };
    },
  );
}

function benchmarksOfTable(output: string): Benchmark[] | string {
  let column: { index: number; unit: string; of: number } | undefined;
  const [lines, rows] = [output.split('\n'), [] as Benchmark[]];
  for (const [number, line] of lines.entries()) {
    const cells = line.split('|').map((cell) => cell.trim());
    const index = cells.includes('err%') ? cells.findIndex((cell) => /^(ps|ns|us|µs|ms|s)\//.test(cell)) : -1;
    if (index > 0) column = { index, unit: cells[index]?.split('/', 1).join() ?? '', of: cells.length };
    // Another table begins.
    else if (/^\|[\s:|-]+$/.test(lines[number + 1] ?? '')) column = undefined;
    if (!column || index > 0) continue;
    // A noisy row ends in advice, which has backticks of its own.
    const name = /\|.*?`(.*)`/.exec(line.replace(/` \(Unstable with .*/, '`'))?.[1];
    if (/^\| {2,}\d[\d.,]*%? \|/.test(line) && (name === undefined || cells.length < column.of))
      return "Something else was printed in a row of nanobench's table. Render its JSON template after the run.";
    if (name === undefined || cells.length < column.of) continue;
    const time = parseNumber(cells[column.index] ?? '');
    rows.push(
      time
        ? { name, time: inNanoseconds(time, column.unit) }
        : { name, failure: /` \(([^)]*)\)/.exec(line)?.[1] ?? 'it has no time' },
    );
  }
  return rows;
}
