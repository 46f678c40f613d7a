// Finds the heading of a number that stands in a table of the program's own.

interface Cell {
  text: string;
  from: number;
  to: number;
}

/** A cell's place in the output, with the words at the top of its column. */
export interface Column extends Omit<Cell, 'text'> {
  heading: string;
  /** Whether commas separate the cells, and so are no part of a number. */
  isCsv: boolean;
}

const SEARCHED = { above: 8000, along: 1000 };
const CSV = /[^,]+|(?<=,|^)(?=,|$)/g;
const DELIMITED = [/[^|]+/g, /[^;]+/g, /[^\t]+/g, CSV];
const PHRASES = /\S+(?: \S+)*/g;
const WORDS = /\S+(?: [([][^\s()[\]]+[)\]])?/g;

function cellsOf(line: string, form: RegExp): Cell[] {
  return [...line.matchAll(form)].map(({ 0: text, index }) => ({
    text,
    from: index,
    to: index + text.length,
  }));
}

function isHeading(line: string): boolean {
  return (
    /\p{L}/u.test(line) && !/(?:^|[\s,;|])\d[\d.,]*(?:e[+-]?\d+)?(?:[a-zµ]{1,2}|%)?(?:$|[\s,;|])/i.test(line)
  );
}

export function columnAt(output: string, offset: number): Column | undefined {
  const start = output.lastIndexOf('\n', offset) + 1;
  const [row = ''] = output.slice(start, start + SEARCHED.along).split('\n', 1);
  const above = output.slice(Math.max(0, start - SEARCHED.above), Math.max(0, start - 1)).split('\n');
  const heading = above.findLast((line) => !line.trim() || isHeading(line)) ?? '';
  const holds = ({ from, to }: Cell): boolean => from <= offset - start && offset - start < to;
  const columnOf = (cell?: Cell, top?: Cell, isCsv = false): Column | undefined =>
    cell && top && { heading: top.text.trim(), from: start + cell.from, to: start + cell.to, isCsv };
  for (const form of [...DELIMITED, PHRASES, WORDS]) {
    const [tops, cells] = [cellsOf(heading, form), cellsOf(row, form)];
    const index = cells.findIndex(holds);
    // Two lines of prose may well have as many words, or commas, as each other.
    const isProse =
      /[:=]$/.test(heading.trim()) || /[\p{L}] [\d.]+ ?\p{L}|[:=] ?\d/u.test(cells[index]?.text ?? '');
    if (tops.length > 1 && tops.length === cells.length && !isProse)
      return columnOf(cells[index], tops[index], form === CSV);
  }
  // Where some cells are empty, a number stands under its heading.
  const [tops, cell] = [cellsOf(heading, PHRASES), cellsOf(row, WORDS).find(holds)];
  const top =
    cell && tops.length > 1 ? tops.find(({ from, to }) => from < cell.to && cell.from < to) : undefined;
  return columnOf(cell, top);
}
