import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UserError, unlessThrown } from '../../base/errors.ts';
import type { Changes } from '../../workload/tree/changes.ts';
import type { Workload } from '../../workload/workload.ts';
import type { Workspace } from '../../workload/workspace.ts';

/** By the specification of Git LFS, a pointer starts so and is shorter than this many bytes. */
const POINTER = { start: 'version https://git-lfs.github.com/spec/', bytes: 1024 };

function isPointer(content: Buffer | undefined): boolean {
  return content !== undefined && content.length < POINTER.bytes && String(content).startsWith(POINTER.start);
}

/** Undefined too if the build made it, so that the checkout does not have it. */
function readIfSmall(path: string): Buffer | undefined {
  const stats = unlessThrown(() => statSync(path));
  return stats?.isFile() && stats.size < POINTER.bytes ? unlessThrown(() => readFileSync(path)) : undefined;
}

/**
 * Measures, and refuses the outcome if the workload has read a pointer in place of a file in Git LFS, at the head or in
 * the `base` that it is compared with. Pointers that it leaves alone, such as the manual's images, do no harm.
 */
export function refusingPointers<T>(
  workspace: Workspace,
  { build, test, run }: Workload,
  base: Changes,
  measure: () => Promise<T>,
): Promise<T> {
  return measure().finally(() => {
    const pointer = workspace.filesReadBy([build, test, run]).find((path) => {
      const change = base.get(path);
      return (
        isPointer(readIfSmall(join(workspace.root, path))) ||
        (change && 'content' in change && isPointer(change.content))
      );
    });
    if (pointer)
      throw new UserError(
        `The workload read ${pointer}, which the checkout has only as a Git LFS pointer. Install git-lfs on the runner, and run \`hazlab init --update\`, which makes the job fetch such files.`,
      );
  });
}
