import { looksLikeEvent } from './event-names.ts';
import { parseTimedHeader, parseTimelessHeader } from './header.ts';

// Text pasted into a message or a log has a margin. perf indents too, so the margin is read from lines whose own
// indentation is known.

const COMMENT = /^([ \t>]*)#(?: |$)/;
/** A frame of a call chain starts with one tab, and the source line under it with two spaces. */
const FRAME = /^([ \t>]*)\t *[0-9a-f]{1,16}(?: \D|$)/;
const SOURCE = /^([ \t>]*) {2}[^\s:]+:\d+(?: \(inlined\))?$/;
/** Spaces alone may be perf's padding, and do no harm in a format with none of the lines above. */
const QUOTE = /^([ \t>]*(?:\t|> ))/;

/** Text copied from a web page is padded with no-break spaces. The line has a character for each byte. */
export function withPlainSpaces(line: string): string {
  return line.replaceAll('\xc2\xa0', ' ');
}

function isFirstLine(line: string): boolean {
  return (
    parseTimedHeader(line) !== undefined || looksLikeEvent(parseTimelessHeader(line.slice(0, 400)).event)
  );
}

/** What stands before perf's own text on most of these lines. */
export function marginOf(head: readonly string[]): string {
  const lines = head.filter((line) => /[^\s>]/.test(line));
  // Frames that had lost their own tabs seem to have one again, but so then does a sample's first line.
  const isTabbed = lines.every((line) => line.startsWith('\t')) && lines.some(isFirstLine);
  for (const anchor of [COMMENT, FRAME, SOURCE, QUOTE]) {
    const anchored = anchor === FRAME ? lines.filter((line) => !parseTimedHeader(line)) : lines;
    const margins = anchored.flatMap((line) => anchor.exec(line)?.[1] ?? []);
    // The first line of a paste often loses its margin.
    const [margin] = margins.slice(margins.length > 2 ? 1 : 0).sort((a, b) => a.length - b.length);
    if (margin === '' && isTabbed) continue;
    if (margin !== undefined && lines.filter((line) => line.startsWith(margin)).length > lines.length / 2)
      return margin;
  }
  return '';
}

export function withoutMargin(line: string, margin: string): string {
  if (line.startsWith(margin)) return line.slice(margin.length);
  return margin.startsWith(line) ? '' : line;
}
