import { parseTimedHeader } from './header.ts';

// Text pasted into a message or a log has a margin. perf indents too, so the margin is read from lines whose own
// indentation is known.

const ANCHORS = [
  /^([ \t>]*)#(?: |$)/,
  // A frame of a call chain starts with one tab, and the source line under it with two spaces.
  /^([ \t>]*)\t *[0-9a-f]{1,16} \D/,
  /^([ \t>]*) {2}[^\s:]+:\d+(?: \(inlined\))?$/,
  // Spaces alone may be perf's padding, and do no harm in the formats that get this far.
  /^([ \t>]*(?:\t|> ))/,
];

/** Web pages keep a margin as no-break spaces. The line has a character for each byte. */
export function withPlainMargin(line: string): string {
  return line.replace(/^(?: |\xc2\xa0)+/, (margin) => margin.replaceAll('\xc2\xa0', ' '));
}

/** What stands before perf's own text on most of these lines. */
export function marginOf(head: readonly string[]): string {
  const lines = head.filter((line) => /[^\s>]/.test(line));
  for (const anchor of ANCHORS) {
    const anchored = anchor === ANCHORS[1] ? lines.filter((line) => !parseTimedHeader(line)) : lines;
    const margins = anchored.flatMap((line) => anchor.exec(line)?.[1] ?? []);
    // The first line of a paste often loses its margin.
    const [margin] = margins.slice(margins.length > 2 ? 1 : 0).sort((a, b) => a.length - b.length);
    if (margin !== undefined && lines.filter((line) => line.startsWith(margin)).length > lines.length / 2)
      return margin;
  }
  return '';
}

export function withoutMargin(line: string, margin: string): string {
  if (line.startsWith(margin)) return line.slice(margin.length);
  return margin.startsWith(line) ? '' : line;
}
