import {
  closeSync,
  fsyncSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { messageOf, UserError, unlessThrown } from '../base/errors.ts';

/** The file that a path leads to, so that replacing it keeps a symbolic link a link. */
export function followLinks(path: string): string {
  return unlessThrown(() => realpathSync(path)) ?? resolve(path);
}

/** Replaces a file in one step: a reader, or a crash, finds the old content or the new. */
export function writeAtomically(path: string, content: string | Uint8Array | Iterable<string>): void {
  const pieces = typeof content === 'string' || content instanceof Uint8Array ? [content] : content;
  const target = followLinks(path);
  const draft = `${target}.${process.pid}.tmp`;
  let file: number | undefined;
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    // /dev/stdout and pipes cannot be replaced, only written to.
    const inPlace = existing !== undefined && !existing.isFile();
    if (!inPlace) mkdirSync(dirname(target), { recursive: true });
    file = openSync(inPlace ? path : draft, 'w', existing?.mode);
    for (const piece of pieces) writeFileSync(file, piece);
    if (inPlace) return;
    fsyncSync(file);
    renameSync(draft, target);
  } catch (error) {
    if (file !== undefined) rmSync(draft, { force: true });
    throw new UserError(`Cannot write ${path} (${messageOf(error)}). Give a file in a writable directory.`);
  } finally {
    if (file !== undefined) closeSync(file);
  }
}

/** Paths inside a directory, with their text. */
export type Files = Record<string, string>;

export function isExecutable(path: string): boolean {
  return path.endsWith('.sh');
}

export function writeFiles(directory: string, files: Record<string, string | Buffer>): void {
  try {
    for (const [path, text] of Object.entries(files)) {
      const target = join(directory, path);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text, { mode: isExecutable(path) ? 0o755 : 0o644 });
    }
  } catch (error) {
    throw new UserError(
      `Cannot write ${directory} (${messageOf(error)}). Give a writable directory with -o.`,
    );
  }
}

/** Keeps a file open for reading while `work` runs. */
export function withFile<T>(path: string, work: (file: number) => T): T {
  const file = openSync(path, 'r');
  try {
    return work(file);
  } finally {
    closeSync(file);
  }
}

/** Whatever lies past the file's end reads as zeros. */
export function bytesAt(file: number, at: number, length: number): Buffer {
  const data = Buffer.alloc(length);
  readSync(file, data, 0, length, at);
  return data;
}

/** A file's first bytes, a character for each. */
export function headOf(path: string, length: number): string {
  const buffer = Buffer.alloc(length);
  const got = withFile(path, (file) => readSync(file, buffer));
  return buffer.toString('latin1', 0, got);
}

/** Gives `work` an empty directory, which is removed afterwards. */
export async function withScratch<T>(work: (directory: string) => Promise<T>): Promise<T> {
  const directory = mkdtempSync(join(tmpdir(), 'hazlab-'));
  try {
    return await work(directory);
  } finally {
    rmSync(directory, { recursive: true, force: true });
  }
}
