import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { digest } from '../base/hash.ts';

/** Where to keep what is built from these inputs, if the user has a home. It may not exist, or not be writable. */
export function cachePath(inputs: readonly string[]): string | undefined {
  try {
    const root = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
    // A relative path would lie in the user's source.
    return isAbsolute(root) ? join(root, 'hazlab', digest(inputs.join('\0'))) : undefined;
  } catch {
    // A container's user may have neither HOME nor an entry in /etc/passwd.
    return undefined;
  }
}
