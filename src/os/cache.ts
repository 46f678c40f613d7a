import { homedir } from 'node:os';
import { join } from 'node:path';
import { digest } from '../base/hash.ts';

/** Where to keep what is built from these inputs. It may not exist, and it may not be writable. */
export function cachePath(inputs: readonly string[]): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'hazlab', digest(inputs.join('\0')));
}
