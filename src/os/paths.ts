import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

export function isInside(root: string, path: string): boolean {
  return path === root || path.startsWith(join(root, '/'));
}

/** Where a path from the root leads. Undefined if that is outside it, by `..` or through a link. */
export function confined(root: string, path: string): string | undefined {
  const target = resolve(root, path);
  let existing = target;
  while (!existsSync(existing)) existing = dirname(existing);
  return isInside(realpathSync(root), realpathSync(existing)) && isInside(resolve(root), target)
    ? target
    : undefined;
}
