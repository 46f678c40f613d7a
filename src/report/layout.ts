import { logLine } from '../text/escape.ts';
import { clip } from '../text/words.ts';

export const COLUMNS = 80;
/** A setting that is offered for pasting, which a line break would spoil. */
const TO_PASTE = /^metric: '/;

/** Folds text to the terminal's width, keeping its own line breaks. A word too long for a line is split. */
export function wrap(text: string, indent = ''): string {
  const width = COLUMNS - indent.length;
  const piece = new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S{${width}}`, 'gu');
  const folded = (line: string): string[] =>
    (logLine(line).match(piece) ?? ['']).map((part) => clip(logLine(indent + part.trimEnd()), COLUMNS));
  return text
    .split('\n')
    .flatMap((line) => (TO_PASTE.test(line) ? logLine(indent + line) : folded(line)))
    .join('\n');
}

/**
 * Aligns cells in columns; `alignment` has an "l" or "r" for each. While the table is too wide,
 * its widest column gives way.
 */
export function table(rows: readonly (readonly string[])[], alignment: string): string {
  const cells = rows.map((row) => row.map(logLine));
  const widths = [...alignment].map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, Math.min(COLUMNS, row[column]?.length ?? 0)), 1),
  );
  while (widths.reduce((total, width) => total + width + 2, -2) > COLUMNS) {
    const widest = Math.max(...widths);
    widths[widths.indexOf(widest)] = widest - 1;
  }
  const fit = (cell: string, column: number): string => {
    const width = widths[column] ?? 0;
    return alignment[column] === 'r' ? clip(cell, width).padStart(width) : clip(cell, width).padEnd(width);
  };
  return cells.map((row) => row.map(fit).join('  ').trimEnd()).join('\n');
}

const COLOURS: Record<string, number> = {
  confirmed: 31,
  slower: 31,
  refuted: 32,
  same: 32,
  faster: 32,
  error: 35,
};

export function heading(verdict: string, rest: string, colour: boolean): string {
  const text = wrap(`${verdict}  ${rest}`);
  return colour ? text.replace(verdict, `\x1b[1;${COLOURS[verdict] ?? 33}m${verdict}\x1b[0m`) : text;
}
