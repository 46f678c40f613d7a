/** Lines that a harness starts at the margin. Whatever stands before one was put there by a test runner or a log. */
const ANCHOR =
  /^(.{1,200}?)(?:Benchmark {2,}Time +CPU|Run on \(\d+ X |benchmark name {2,}samples| {2}"(?:benchmarks|context)": [[{]|\|(?: relative \|| complexityN \|)* +[a-zµ]+\/\w+ \|.*err%|Benchmark (?:#?1): |sysbench \d+\.\d|Running \S+ test @|\[ *\{ *"name"| {2}\{ *"name")/m;

/** The output without a prefix such as ctest's "3: " or a timestamp, on the lines that have it. */
export function withoutLogPrefix(output: string): string {
  const [, prefix] = ANCHOR.exec(output) ?? [];
  if (!prefix || !/[^\s|[{]/.test(prefix) || /^\s*[|{"]/.test(prefix)) return output;
  const general = prefix
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/ *\d+/g, ' *\\d+')
    .replace(/ $/, ' ?');
  return output.replace(new RegExp(`^${general}`, 'gm'), '');
}
