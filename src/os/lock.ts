import { closeSync, mkdirSync, openSync } from 'node:fs';
import { messageOf, UserError } from '../base/errors.ts';
import { describeFailure, execute, which } from './process.ts';

interface LockOptions {
  signal?: AbortSignal;
  /** Called once, if another process holds the lock. */
  onWait?: () => void;
}

/**
 * Runs `work` while holding flock(2) on a directory. Node has no call for it, so flock(1) takes the lock
 * on a descriptor that we keep. The kernel frees it when we die, so it cannot go stale, and shell scripts can share it.
 */
export async function withLock<T>(
  directory: string,
  work: () => Promise<T> | T,
  options: LockOptions = {},
): Promise<T> {
  const flock = which('flock') ?? which('flock', '/usr/bin:/bin');
  if (!flock)
    throw new UserError(
      'flock is not installed. Install util-linux, for example `apt-get install util-linux`.',
    );
  const descriptor = open(directory);
  try {
    const take = { descriptor, signal: options.signal };
    if (!(await execute(flock, ['-n', '3'], take)).ok) {
      options.onWait?.();
      const exit = await execute(flock, ['3'], take);
      if (!exit.ok)
        throw new UserError(
          `Cannot lock ${directory}; use a local file system. ${describeFailure('flock', exit)}`,
        );
    }
    return await work();
  } finally {
    closeSync(descriptor);
  }
}

function open(directory: string): number {
  try {
    mkdirSync(directory, { recursive: true });
    return openSync(directory, 'r');
  } catch (error) {
    throw new UserError(
      `Cannot lock ${directory} (${messageOf(error)}). It must be a directory that you can read.`,
    );
  }
}
