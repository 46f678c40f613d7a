import type { Benchmark, HarnessReader } from './reading.ts';
import { inNanoseconds, parseNumber } from './reading.ts';

export const readCatch2: HarnessReader = (output) => {
  if (output.includes('"catch2-version"'))
    return "Catch2's JSON reporter leaves benchmarks out. Run it with `--reporter xml`.";
  return output.includes('<BenchmarkResults') ? benchmarksOfXml(output) : benchmarksOfConsole(output);
};

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', quot: '"', apos: "'", amp: '&' };

function benchmarksOfXml(output: string): Benchmark[] {
  const attribute = (text: string, element: string, name: string): string | undefined =>
    new RegExp(`<${element}(?: \\w+="[^"]*")*? ${name}="([^"]*)"`)
      .exec(text)?.[1]
      ?.replace(/&(\w+);/g, (whole, entity) => ENTITIES[entity] ?? whole);
  return (output.match(/<BenchmarkResults\b[\s\S]*?<\/BenchmarkResults>/g) ?? []).map((element) => {
    const name = attribute(element, 'BenchmarkResults', 'name') ?? '';
    const mean = parseNumber(attribute(element, 'mean', 'value') ?? '');
    const failure = attribute(element, 'failed', 'message');
    return mean && failure === undefined
      ? { name, time: inNanoseconds(mean, 'ns') }
      : { name, failure: failure ?? 'it has no mean' };
  });
}

const TIME = '([\\d.e+]+) (ns|us|ms|s|m)';
const FIRST_ROW = new RegExp(`^(.*?) +\\d+ +\\d+ +${TIME} *$`);
const MEAN_ROW = new RegExp(`^ +${TIME} +[\\d.]`);

/** A name too long for its column is wrapped onto the lines above its figures. */
function benchmarksOfConsole(output: string): Benchmark[] {
  const tables = output.split(/^benchmark name +samples +iterations[\s\S]*?^-{20,}\r?$/m).slice(1);
  return tables.flatMap((table) => {
    const lines = table
      .split(/^[-=]{20,}/m, 1)
      .join()
      .split(/\r?\n/);
    let wrapped: string[] = [];
    return lines.flatMap((line, index): Benchmark[] => {
      const first = FIRST_ROW.exec(line);
      const name = [...wrapped, first?.[1] ?? line]
        .map((part) => part.trim())
        .join(' ')
        .trim();
      wrapped = !first && /^\S/.test(line) ? [...wrapped, line] : [];
      if (line.includes('Benchmark failed'))
        return [
          {
            name: name.replace(/ +(\d+ +\d+ .*)?Benchmark failed.*/, ''),
            failure: line.replace(/.*Benchmark failed */, ''),
          },
        ];
      if (!first) return [];
      // With --benchmark-no-analysis there is one row, which ends in the mean.
      const [digits = '', unit = ''] = MEAN_ROW.exec(lines[index + 1] ?? '')?.slice(1) ?? first.slice(2);
      const mean = parseNumber(digits);
      return mean ? [{ name, time: inNanoseconds(mean, unit) }] : [];
    });
  });
}
