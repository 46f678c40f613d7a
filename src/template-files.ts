import { readFileSync } from 'node:fs';
import { getOrCreate } from './collections.ts';

// This file and every chunk of dist/ lie one level below the package root.
const ROOT = new URL('../templates/', import.meta.url);
const texts = new Map<string, string>();

export function templateText(path: string): string {
  return getOrCreate(texts, path, () => readFileSync(new URL(path, ROOT), 'utf8'));
}
