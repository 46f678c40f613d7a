import type { Column } from './columns.ts';

// One row of `perf report --stdio`, cut into its cells.

const FIGURES = new Set([
  ...['Overhead', 'Children', 'Self', 'Latency', 'sys', 'usr', 'guest sys', 'guest usr'],
  ...['Samples', 'Period'],
]);

/** The privilege level, which perf puts before every symbol. */
export const SYMBOL_MARK = /(?:^|\s)\[[.kguH]\] /;

export interface Layout {
  columns: Column[];
  /** A group has a figure for each of its events under one heading. */
  events: number;
  /** From `-t`. */
  separator?: string;
}

export type Cells = Map<string, string[]>;

export function isFigure(heading: string): boolean {
  return FIGURES.has(heading);
}

/** Undefined if the row cannot be lined up with the headings. */
export function cellsOf(text: string, { columns, events, separator }: Layout): Cells | undefined {
  const widthOf = ({ name }: Column): number => (isFigure(name) ? events : 1);
  const width = columns.reduce((total, column) => total + widthOf(column), 0);
  const inOrder = (parts: string[]): Cells =>
    new Map(columns.map((column) => [column.name, parts.splice(0, widthOf(column))]));
  const split = text
    .trim()
    .split(separator ?? /\s{2,}|\t|(?<=^[\d.,% ]*%) (?=\d+[.,]\d+%)/)
    .map((cell) => cell.trim());
  const mark = text.search(SYMBOL_MARK);
  // A symbol may hold the separator, or two spaces in a row.
  if (split.length > width && separator && columns.at(-1)?.name === 'Symbol')
    return inOrder([...split.slice(0, width - 1), split.slice(width - 1).join(separator)]);
  if (split.length === width || separator) return inOrder(split);

  const sliced: Cells = new Map(
    columns.map((column, index) => {
      const cell = text.slice(index === 0 ? 0 : column.start, columns[index + 1]?.start).trim();
      return [column.name, widthOf(column) > 1 ? cell.split(/\s+/) : [cell]];
    }),
  );
  const symbol = (sliced.get('Symbol') ?? sliced.get('Source Symbol'))?.[0];
  if (symbol === undefined || (mark >= 0 && symbol.search(SYMBOL_MARK) === 0))
    return split.length > 1 ? sliced : undefined;
  // The padding has been squeezed out, or a cell has overflowed its column.
  const front = text.slice(0, Math.max(0, mark)).trim();
  const before = columns.slice(
    0,
    columns.findIndex(({ name }) => name === 'Symbol'),
  );
  const wanted = before.reduce((total, column) => total + widthOf(column), 0);
  const words = [front.split(/\s{2,}/), front.split(/\s+/)].find(({ length }) => length === wanted);
  return mark >= 0 && words
    ? inOrder([
        ...words,
        text
          .slice(mark)
          .trim()
          .replace(/\s+-\s+-$/, ''),
      ])
    : undefined;
}
