import { resolve } from 'node:path';
import { Cursor } from './cursor.ts';

export interface SourcePosition {
  /** Absolute, as the compiler saw it. */
  path: string;
  line: number;
  /** From 1, or 0 if unknown. */
  column: number;
}

interface Row {
  start: number;
  end: number;
  file: number;
  line: number;
  column: number;
}

/** One unit's part of .debug_line: its files, and which line each address came from. */
export class LineTable {
  /** Numbered from 1. */
  readonly paths = [''];
  private rows?: Row[];
  private readonly run: () => Row[];

  constructor(section: Buffer, offset: number, directory: string) {
    const cursor = new Cursor(section, offset);
    const end = cursor.unsigned(4) + cursor.at;
    const version = cursor.unsigned(2);
    this.run = () => [];
    if (version > 4) return;
    const program = cursor.unsigned(4) + cursor.at;
    const step = cursor.unsigned(1);
    cursor.at += version === 4 ? 2 : 1;
    const [lineBase, lineRange, firstSpecial] = [
      cursor.bytes(1).readInt8(),
      cursor.unsigned(1),
      cursor.unsigned(1),
    ];
    const operands = cursor.bytes(firstSpecial - 1);
    const directories = [directory];
    for (let name = cursor.text(); name; name = cursor.text()) directories.push(resolve(directory, name));
    for (let name = cursor.text(); name; name = cursor.text()) {
      const [inside] = [cursor.varying(), cursor.varying(), cursor.varying()];
      this.paths.push(resolve(directories[inside] ?? directory, name));
    }
    this.run = () => rowsOf(new Cursor(section, program), end, { step, lineBase, lineRange, operands });
  }

  positionOf(address: number): SourcePosition | undefined {
    this.rows ??= this.run().sort((a, b) => a.start - b.start);
    const row = spanAt(this.rows, address);
    return row && { path: this.paths[row.file] ?? '', line: row.line, column: row.column };
  }
}

/** The one of some sorted, disjoint spans that holds an address. */
export function spanAt<T extends { start: number; end: number }>(
  spans: readonly T[],
  address: number,
): T | undefined {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((spans[middle] as T).start <= address) low = middle + 1;
    else high = middle;
  }
  const span = spans[low - 1];
  return span && address < span.end ? span : undefined;
}

const OPCODE = { extended: 0, copy: 1, pc: 2, line: 3, file: 4, column: 5, constantPc: 8, fixedPc: 9 };
const EXTENDED = { end: 1, address: 2 };

/** Runs the line program (section 6.2). */
function rowsOf(
  cursor: Cursor,
  end: number,
  {
    step,
    lineBase,
    lineRange,
    operands,
  }: Record<'step' | 'lineBase' | 'lineRange', number> & { operands: Buffer },
): Row[] {
  const rows: Row[] = [];
  const firstSpecial = operands.length + 1;
  let [address, file, line, column] = [0, 1, 1, 0];
  let last: Row | undefined;
  // The linker leaves the code that it discards at address 0.
  let isDiscarded = false;
  const emit = (): void => {
    if (last && address > last.start && !isDiscarded) rows.push({ ...last, end: address });
    last = { start: address, end: address, file, line, column };
  };
  while (cursor.at < end) {
    const opcode = cursor.unsigned(1);
    if (opcode >= firstSpecial) {
      address += Math.floor((opcode - firstSpecial) / lineRange) * step;
      line += lineBase + ((opcode - firstSpecial) % lineRange);
      emit();
    } else if (opcode === OPCODE.extended) {
      const body = new Cursor(cursor.bytes(cursor.varying()));
      const kind = body.unsigned(1);
      if (kind === EXTENDED.address) {
        address = body.unsigned(8);
        isDiscarded = address === 0;
      } else if (kind === EXTENDED.end) {
        emit();
        [address, file, line, column, last] = [0, 1, 1, 0, undefined];
      }
    } else if (opcode === OPCODE.copy) emit();
    else if (opcode === OPCODE.pc) address += cursor.varying() * step;
    else if (opcode === OPCODE.line) line += cursor.varying(true);
    else if (opcode === OPCODE.file) file = cursor.varying();
    else if (opcode === OPCODE.column) column = cursor.varying();
    else if (opcode === OPCODE.constantPc) address += Math.floor((255 - firstSpecial) / lineRange) * step;
    else if (opcode === OPCODE.fixedPc) address += cursor.unsigned(2);
    else for (let left = operands[opcode - 1] ?? 0; left > 0; left--) cursor.varying();
  }
  return rows;
}
