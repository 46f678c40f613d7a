import { attempt, type Warn } from '../base/errors.ts';
import { writeAtomically } from '../os/files.ts';
import { COLUMNS, wrap } from '../report/layout.ts';
import { logLine } from '../text/escape.ts';
import { clip } from '../text/words.ts';

/** 0 done, 1 a gate tripped, 2 an error. */
export type ExitStatus = 0 | 1 | 2;

export const colour = Boolean(process.stdout.isTTY) && !process.env.NO_COLOR && process.env.TERM !== 'dumb';
export const live = Boolean(process.stderr.isTTY) && process.env.TERM !== 'dumb';

/** Rewrites the one line of progress on a terminal. */
export function status(line: string): void {
  if (live) process.stderr.write(`\r${clip(line, COLUMNS - 1).padEnd(COLUMNS - 1)}\r`);
}

export function print(text: string): void {
  status('');
  process.stdout.write(`${text}\n`);
}

/** Wrapped for a person; in a log or a pipe each message stays one line, where grep can find it. */
export function note(text: string): void {
  status('');
  process.stderr.write(`${live ? wrap(text) : text.split('\n').map(logLine).join('\n')}\n`);
}

export const warn: Warn = (message) => note(`warning: ${message}`);

/** Prints a failure, and lets the command go on. */
export async function succeeds(work: () => unknown): Promise<boolean> {
  let succeeded = true;
  await attempt(work, (message) => {
    note(`error: ${message}`);
    succeeded = false;
  });
  return succeeded;
}

/** To the file, or to standard output if there is none. */
export function emit(text: string, path?: string): void {
  if (path === undefined || path === '-') print(text);
  else writeAtomically(path, `${text}\n`);
}

/** Like `emit`, for output too large to hold whole. */
export async function emitPieces(pieces: Iterable<string>, path?: string): Promise<void> {
  if (path !== undefined && path !== '-') return writeAtomically(path, pieces);
  for (const piece of pieces) await new Promise((resolve) => process.stdout.write(piece, resolve));
}

export function emitJson(value: unknown, path?: string): void {
  emit(JSON.stringify(value, null, 2), path);
}
