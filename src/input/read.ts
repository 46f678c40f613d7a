import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { gunzipSync } from 'node:zlib';
import { codeOf, messageOf, UserError, type Warn } from '../base/errors.ts';
import { bytes } from '../text/words.ts';
import { decode } from './decode.ts';
import { LIMITS } from './limits.ts';

export function nameOf(path: string): string {
  return path === '-' ? 'standard input' : path;
}

/** The text of a file, or of standard input for "-", however it was compressed or encoded. */
export async function readText(path: string, warn: Warn): Promise<string> {
  return textOf(await readBytes(path), nameOf(path), warn);
}

export function textOf(data: Buffer, name: string, warn: Warn): string {
  return decode(isGzip(data) ? gunzip(data, name) : data, name, warn);
}

export function isGzip(data: Buffer): boolean {
  return data[0] === 0x1f && data[1] === 0x8b;
}

export async function readBytes(path: string): Promise<Buffer> {
  try {
    const file = path === '-' ? undefined : await stat(path);
    if (file && file.size > LIMITS.fileBytes) throw tooLarge(path);
    if (file?.isFile()) return await readFile(path);
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of openStream(path)) {
      size += chunk.length;
      if (size > LIMITS.fileBytes) throw tooLarge(nameOf(path));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw unreadable(path, error);
  }
}

export function openStream(path: string): AsyncIterable<Buffer> {
  return path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 16 });
}

export function unreadable(path: string, error: unknown): UserError {
  if (error instanceof UserError) return error;
  if (codeOf(error) === 'ENOENT') return new UserError(`${path} does not exist. Check the path.`);
  if (codeOf(error) === 'EISDIR') return new UserError(`${path} is a directory. Name a file in it.`);
  return new UserError(
    `Cannot read ${nameOf(path)} (${messageOf(error)}). Check the file and its permissions.`,
  );
}

function gunzip(data: Buffer, name: string): Buffer {
  try {
    return gunzipSync(data, { maxOutputLength: LIMITS.fileBytes });
  } catch (error) {
    if (codeOf(error) === 'ERR_BUFFER_TOO_LARGE') throw tooLarge(name);
    throw new UserError(`${name} is a damaged gzip file (${messageOf(error)}). Compress or copy it again.`);
  }
}

function tooLarge(name: string): UserError {
  return new UserError(
    `${name} holds more than the limit of ${bytes(LIMITS.fileBytes)}. Split it into parts.`,
  );
}
