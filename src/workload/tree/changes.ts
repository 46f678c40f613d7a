import { type Dirent, lstatSync, mkdirSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../../base/errors.ts';
import { confined } from '../../os/paths.ts';

/** A file's new content, the target of a symbolic link, or null to delete it. */
export type Change = { content: Buffer; executable?: boolean } | { link: string } | null;

/** How one tree differs from the working tree, by path from its root. */
export type Changes = ReadonlyMap<string, Change>;

export function applyChanges(root: string, changes: Changes): void {
  // Deletions first: a file may give way to a directory of the same name.
  for (const [path, change] of [...changes].sort(([, a], [, b]) => Number(b === null) - Number(a === null))) {
    if (!confined(root, dirname(path)))
      throw new UserError(`${path} leads outside the source. Give --source a directory that holds it.`);
    const target = join(root, path);
    const before = lstatSync(target, { throwIfNoEntry: false });
    rmSync(target, { force: true, recursive: true });
    if (!change) continue;
    mkdirSync(dirname(target), { recursive: true });
    if ('link' in change) symlinkSync(change.link, target);
    else {
      const executable = change.executable ?? Boolean(before?.isFile() && before.mode & 0o100);
      writeFileSync(target, change.content, { mode: executable ? 0o755 : 0o644 });
    }
  }
}

/** Every file and link under a directory, and each directory before its contents, by path from it. */
export function* walk(root: string, under = ''): Generator<[path: string, entry: Dirent]> {
  for (const entry of readdirSync(join(root, under), { withFileTypes: true })) {
    const path = join(under, entry.name);
    yield [path, entry];
    if (entry.isDirectory()) yield* walk(root, path);
  }
}
