import * as z from 'zod';
import type { Benchmark, HarnessReader } from './reading.ts';
import { inNanoseconds, jsonValuesIn, parseNumber } from './reading.ts';

const NanobenchReport = z.object({
  results: z.array(
    z.object({ name: z.string(), batch: z.number().positive(), 'median(elapsed)': z.number() }),
  ),
});

export const readNanobench: HarnessReader = (output) => {
  const results = output.includes('"median(elapsed)"')
    ? jsonValuesIn(output).flatMap((value) => NanobenchReport.safeParse(value).data?.results ?? [])
    : [];
  if (results.length === 0) {
    const rows = benchmarksOfCsv(output);
    return rows.length > 0 ? rows : benchmarksOfTable(output);
  }
  // The JSON has the seconds of one iteration, which may be a batch of operations.
  return results.map((result) => ({
    name: result.name,
    time: inNanoseconds({ value: result['median(elapsed)'] / result.batch, step: 0 }, 's'),
  }));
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

function benchmarksOfTable(output: string): Benchmark[] {
  let column: { index: number; unit: string } | undefined;
  return output.split(/\r?\n/).flatMap((line): Benchmark[] => {
    const cells = line.split('|').map((cell) => cell.trim());
    if (cells.length < 5) return [];
    const index = cells.includes('err%') ? cells.findIndex((cell) => /^(ps|ns|us|µs|ms|s)\//.test(cell)) : -1;
    if (index > 0) column = { index, unit: cells[index]?.split('/', 1).join() ?? '' };
    // A noisy row ends in advice, which has backticks of its own.
    const name = /\|.*?`(.*)`/.exec(line.replace(/` \(Unstable with .*/, '`'))?.[1];
    if (!column || name === undefined) return [];
    const time = parseNumber(cells[column.index] ?? '');
    return [
      time
        ? { name, time: inNanoseconds(time, column.unit) }
        : { name, failure: /` \(([^)]*)\)/.exec(line)?.[1] ?? 'it has no time' },
    ];
  });
}
