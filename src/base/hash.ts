import { hash } from 'node:crypto';

/** The leading hex digits of the SHA-256 of some text. */
export function digest(text: string, length = 16): string {
  return hash('sha256', text).slice(0, length);
}
