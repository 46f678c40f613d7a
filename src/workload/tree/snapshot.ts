import { cpSync, lstatSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { unique } from '../../base/collections.ts';
import { walk } from './changes.ts';
import { cloneTree } from './copy.ts';

/** What a tree held at one moment, and a copy to put it back from. */
export class Snapshot {
  private constructor(
    readonly copy: string,
    private readonly stamps: Map<string, string>,
  ) {}

  static async take(root: string, copy: string): Promise<Snapshot> {
    await cloneTree(root, copy);
    return new Snapshot(copy, stampsOf(root));
  }

  /** The paths under `root` that have been written or removed, but for those in `kept`. */
  changed(root: string, kept: readonly string[] = []): string[] {
    const now = stampsOf(root);
    return unique([...this.stamps.keys(), ...now.keys()]).filter(
      (path) => now.get(path) !== this.stamps.get(path) && !kept.includes(path),
    );
  }

  /** Undoes whatever has been written under `root`, except to the paths in `kept`. Returns whether anything had been. */
  restore(root: string, kept: readonly string[] = []): boolean {
    const differing = this.changed(root, kept);
    for (const path of differing) {
      const target = join(root, path);
      rmSync(target, { recursive: true, force: true });
      if (!this.stamps.has(path)) continue;
      cpSync(join(this.copy, path), target, {
        recursive: true,
        preserveTimestamps: true,
        verbatimSymlinks: true,
      });
      this.stamps.set(path, stampOf(target));
    }
    return differing.length > 0;
  }
}

function stampOf(path: string): string {
  const stats = lstatSync(path);
  return stats.isDirectory() ? 'directory' : `${stats.size} ${stats.mtimeMs}`;
}

function stampsOf(root: string): Map<string, string> {
  return new Map([...walk(root)].map(([path]) => [path, stampOf(join(root, path))]));
}
