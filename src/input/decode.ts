import { isAscii, isUtf8 } from 'node:buffer';
import { UserError, type Warn } from '../base/errors.ts';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** By the byte-order mark, or else by the NULs that ASCII characters leave in UTF-16. */
export function encodingOf(head: Buffer, name: string): Encoding {
  const start = head.subarray(0, 4).toString('hex');
  if (/^(fffe0000|0000feff|(?!00)..000000|000000(?!00)..)/.test(start)) {
    throw new UserError(`${name} is UTF-32 or binary. Save it as UTF-8 text.`);
  }
  if (/^(fffe|(?!00)..00..00)/.test(start)) return 'utf-16le';
  if (/^(feff|00(?!00)..00)/.test(start)) return 'utf-16be';
  return 'utf-8';
}

export function decode(data: Buffer, name: string, warn: Warn): string {
  const encoding = encodingOf(data, name);
  if (encoding === 'utf-8' && isAscii(data)) return data.toString('latin1');
  if (encoding === 'utf-8' && !isUtf8(data)) {
    warn(`${name} is not valid UTF-8, so letters outside ASCII may show wrongly. Save it as UTF-8.`);
  }
  const text = encoding === 'utf-8' ? data.toString('utf8') : new TextDecoder(encoding).decode(data);
  return text.replace(/^\ufeff+/, '');
}

/** Splits at the line ends of Unix, Windows and classic Mac OS. */
export function linesOf(text: string, limit?: number): string[] {
  return text.split(/\r*\n|\r/, limit);
}
