import { closeSync, openSync, readSync, truncateSync, writeFileSync } from 'node:fs';
import { render } from '../../text/templates.ts';
import type { Workspace } from './workspace.ts';

/** For each probe, its passes on each thread, by the thread's id. */
export type Counts = Map<number, number>[];

const ROWS = 4096;
const GETTID: Partial<Record<NodeJS.Architecture, number>> = {
  x64: 186,
  arm64: 178,
  riscv64: 178,
  ppc64: 207,
};

/** The file that templates/program/reach.h.hbs counts into, and the header that names it. */
export class CountTable {
  readonly header: string;
  private readonly path: string;
  private readonly width: number;

  constructor(
    workspace: Workspace,
    private readonly probes: number,
  ) {
    this.path = workspace.newPath('counts');
    this.header = `${this.path}.h`;
    this.width = probes + 1;
    writeFileSync(
      this.header,
      render('program/reach.h', {
        path: this.path,
        bytes: this.bytes(ROWS),
        rows: ROWS,
        width: this.width,
        gettid: GETTID[process.arch] ?? -1,
      }),
    );
    this.clear();
  }

  /** The build may itself run instrumented code, which must not count. */
  clear(): void {
    writeFileSync(this.path, '');
    truncateSync(this.path, this.bytes(ROWS));
  }

  read(): Counts {
    const file = openSync(this.path, 'r');
    const numbersUpTo = (rows: number): BigUint64Array => {
      const numbers = new BigUint64Array(this.bytes(rows) / 8);
      readSync(file, numbers, 0, numbers.byteLength, 0);
      return numbers;
    };
    const rows = Math.min(ROWS, Number(numbersUpTo(0)[0]));
    const numbers = numbersUpTo(rows);
    closeSync(file);
    const counts = Array.from({ length: this.probes }, () => new Map<number, number>());
    for (let start = 1; start < numbers.length; start += this.width) {
      // A thread has a row in each shared library.
      const thread = Number(numbers[start]);
      for (const [probe, byThread] of counts.entries()) {
        const passes = Number(numbers[start + 1 + probe]);
        if (passes > 0) byThread.set(thread, (byThread.get(thread) ?? 0) + passes);
      }
    }
    return counts;
  }

  private bytes(rows: number): number {
    return 8 * (1 + rows * this.width);
  }
}
