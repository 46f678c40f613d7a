import { readFileSync } from 'node:fs';
import { getOrCreate } from '../base/collections.ts';

// A chunk of dist/ lies one level below the package root, and this source file two.
const ROOT = new URL(import.meta.url.endsWith('.ts') ? '../../templates/' : '../templates/', import.meta.url);
const texts = new Map<string, string>();

export function templateText(path: string): string {
  return getOrCreate(texts, path, () => readFileSync(new URL(path, ROOT), 'utf8'));
}
