import * as z from 'zod';
import type { Builder } from './builder.ts';
import type { Workload } from './workload.ts';

/** What a workload's build, test and run read: the paths, packed, and a digest of all that they held. */
export const Inputs = z.object({ digest: z.string().max(64), paths: z.string().max(400_000) });
export type Inputs = z.infer<typeof Inputs>;

/** Call it once the working tree has been built, tested and run. `ignored` are hazlab's own files. */
export async function inputsOf(_builder: Builder, _ignored: readonly string[]): Promise<Inputs> {
  return { digest: '', paths: '' };
}

/** Whether the workload would read the same today, in the tree at `root`. It builds nothing. */
export async function isUnchanged(
  _inputs: Inputs,
  _root: string,
  _workload: Workload,
  _ignored: readonly string[],
): Promise<boolean> {
  return false;
}
