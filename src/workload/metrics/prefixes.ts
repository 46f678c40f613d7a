import { unique } from '../../base/collections.ts';

/** Lines that a harness starts at the margin. Whatever stands before one was put there by a test runner or a log. */
const MARGINS = [
  String.raw`Benchmark {2,}Time +CPU|Run on \(\d+ X |benchmark name {2,}samples`,
  String.raw`\|(?: relative \|| complexityN \|)* +[a-zµ]+\/\w+ \|.*err%|"title";"name";`,
  String.raw`Benchmark #?1: |sysbench \d+\.\d|Running \S+ test @`,
  String.raw`={76}\n.* relative +time\/iter|(?<!\w)\w+ *: +[\d.,]+ micros\/op`,
].join('|');
const JSON_MARGINS = String.raw` {2}"(?:benchmarks|context)": [[{]|\{(?:\n.*)? *"results":|\[ *\{ *"name"| {2}\{ *"name"|\[$(?=\n.*\{\n.*"name")`;
const ANCHOR = new RegExp(`^(.{0,200}?)(?:(${MARGINS})|${JSON_MARGINS})`, 'gm');
const LEVEL = /\b(?:trace|debug|info|notice|warn(?:ing)?|error|std(?:out|err))\b *|^[DIWE](?=\d)/gi;

/** A pattern for a prefix on every line, whatever its time and level. */
function generalised(prefix: string): string {
  return prefix
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(LEVEL, (word, at, whole) => (at + word.length === whole.length ? '[A-Za-z]+ ' : '[A-Za-z]+ *'))
    .replace(/ *\d+/g, ' *\\d+')
    .replace(/ $/, '(?: |$)');
}

/** The output without a prefix such as ctest's "3: " or a timestamp, on the lines that have it. */
export function withoutLogPrefix(output: string): string {
  const prefixes = [...output.matchAll(ANCHOR)].flatMap(([, prefix = '', isText]) =>
    // JSON has indents and brackets of its own.
    prefix && (isText || (/[^\s|[{]/.test(prefix) && !/^\s*[|{"]/.test(prefix))) ? generalised(prefix) : [],
  );
  const distinct = unique(prefixes).slice(0, 20);
  return distinct.length > 0 ? output.replace(new RegExp(`^(?:${distinct.join('|')})`, 'gm'), '') : output;
}
