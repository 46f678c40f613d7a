import type { Benchmark, HarnessReader } from './reading.ts';
import { inNanoseconds, parseNumber, withDecimalPoint } from './reading.ts';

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
  const hasDecimalComma = /\bci="0,\d/.test(output);
  const open: string[] = [];
  const pieces =
    /<\/?(?:TestCase|Section)\b(?:"[^"]*"|[^>"])*>|<BenchmarkResults\b[\s\S]*?<\/BenchmarkResults>/g;
  return (output.match(pieces) ?? []).flatMap((element): Benchmark | [] => {
    if (!element.startsWith('<BenchmarkResults')) {
      if (element.startsWith('</')) open.pop();
      else if (!element.endsWith('/>')) open.push(attribute(element, '\\w+', 'name') ?? '');
      return [];
    }
    const group = open.join(', ');
    const name = attribute(element, 'BenchmarkResults', 'name') ?? '';
    const digits = attribute(element, 'mean', 'value') ?? '';
    const mean = parseNumber(hasDecimalComma ? withDecimalPoint(digits) : digits);
    const failure = attribute(element, 'failed', 'message');
    return mean && failure === undefined
      ? { name, group, time: inNanoseconds(mean, 'ns') }
      : { name, group, failure: failure ?? 'it has no mean' };
  });
}

const TIME = '([\\d.,e+]+) (ns|us|ms|s|m)';
const FIRST_ROW = new RegExp(`^(.*?) +\\d+ +[\\d.,]+ +${TIME} *$`);
const STATISTICS = new RegExp(`${TIME} +${TIME} +${TIME} *$`);
const HEADING = /^benchmark name +samples +iterations/m;
const RULE = /^-{70,}$/;

/** A name too long for its column is wrapped onto the lines above its figures, which are padded to the table's width. */
function benchmarksOfConsole(output: string): Benchmark[] | string {
  if (!HEADING.test(output)) return [];
  const lines = output.split('\n');
  let [wrapped, group, isInTable] = [[] as string[], '', false];
  const benchmarks = lines.flatMap((line, index): Benchmark[] => {
    isInTable ||= HEADING.test(line);
    // A test case's name and sections stand between two rules, above its place in the source and a row of dots.
    if (/^\.{70,}$/.test(line)) {
      const above = lines.slice(Math.max(0, index - 20), index);
      const end = above.findLastIndex((each) => RULE.test(each));
      const start = above.slice(0, end).findLastIndex((each) => RULE.test(each));
      group = above
        .slice(start + 1, end)
        .map((each) => each.trim())
        .join(', ');
    }
    const first = isInTable && FIRST_ROW.exec(line);
    const name = [...wrapped, first ? (first[1] ?? '') : line]
      .map((part) => part.trim())
      .join(' ')
      .trim();
    wrapped = !first && /^\S.* {20}$/.test(line) ? [...wrapped, line] : [];
    if (line.includes('Benchmark failed'))
      return [
        {
          name: name.replace(/ +(\d+ +\d+ .*)?Benchmark failed.*/, ''),
          group,
          failure: line.replace(/.*Benchmark failed */, ''),
        },
      ];
    if (!first || !name || STATISTICS.test(line)) return [];
    const statistics = STATISTICS.exec(lines[index + 1] ?? '');
    // With --benchmark-no-analysis there is one row, which ends in the mean.
    const [digits = '', unit = ''] =
      statistics?.slice(1) ?? (output.includes('low std dev') ? [] : first.slice(2));
    // Its times scale themselves to below 1000, so a comma never groups digits.
    const mean = parseNumber(digits.includes('.') ? digits : digits.replace(',', '.'));
    return mean ? [{ name, group, time: inNanoseconds(mean, unit) }] : [];
  });
  const rows = lines.filter((line) => /^ /.test(line) && STATISTICS.test(line)).length / 2;
  return rows > benchmarks.filter(({ time }) => time).length
    ? "Something else was printed in a row of Catch2's table, so it cannot be read. Run it with `--reporter xml`."
    : benchmarks;
}
