import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Warn } from '../base/errors.ts';
import { readBytes } from '../input/read.ts';
import { followLinks, writeAtomically } from '../os/files.ts';
import { withLock } from '../os/lock.ts';
import { decodeStore, encodeStore } from './database.ts';
import { labelCount, merge, type Store } from './store.ts';

export async function readStore(path: string): Promise<Store> {
  return decodeStore(await readBytes(path), path);
}

/** A store that does not exist yet is empty. One that exists and cannot be read is an error. */
export async function readStoreIfAny(path: string): Promise<Store> {
  return existsSync(path) ? readStore(path) : [];
}

/** Adds entries under a lock, so that two writers lose nothing, and replaces the file in one step. */
export function addToStore(
  path: string,
  entries: Store,
  warn: Warn,
): Promise<{ store: Store; added: number }> {
  return withLock(dirname(followLinks(path)), async () => {
    const before = await readStoreIfAny(path);
    const store = merge(before, entries);
    const added = labelCount(store) - labelCount(before);
    if (entries.length > 0 || !existsSync(path)) writeAtomically(path, encodeStore(store, warn));
    return { store, added };
  });
}
