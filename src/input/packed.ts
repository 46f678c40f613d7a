import { gunzipSync, gzipSync } from 'node:zlib';
import * as z from 'zod';
import { messageOf, UserError } from '../base/errors.ts';
import { parseJson } from './json.ts';
import { LIMITS } from './limits.ts';
import { validate } from './validate.ts';

/** A list as one short line, for a job's output. */
export function pack(values: readonly unknown[]): string {
  return gzipSync(JSON.stringify(values), { level: 9 }).toString('base64');
}

export function unpack(packed: string, name: string): unknown[] {
  let text: string;
  try {
    text = String(gunzipSync(Buffer.from(packed, 'base64'), { maxOutputLength: LIMITS.fileBytes }));
  } catch (error) {
    throw new UserError(`${name} is damaged (${messageOf(error)}).`);
  }
  return validate(z.array(z.unknown()), parseJson(text, name), name, '');
}
