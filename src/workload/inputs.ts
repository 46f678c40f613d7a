import { basename, isAbsolute, join } from 'node:path';
import * as z from 'zod';
import { UserError } from '../base/errors.ts';
import { digest } from '../base/hash.ts';
import { pack, unpack } from '../input/packed.ts';
import { followLinks } from '../os/files.ts';
import { isInside } from '../os/paths.ts';
import type { Builder } from './builder.ts';
import { type Entry, fingerprintsOf, statOf } from './inputs/fingerprints.ts';
import { entriesOf } from './inputs/reads.ts';
import { isStatic } from './layout/links.ts';
import { WORKING_TREE } from './variant.ts';
import type { Workload } from './workload.ts';

/** What a workload's build, test and run read: the paths, packed, and a digest of all that they held. */
export const Inputs = z.object({ digest: z.string().max(64), paths: z.string().max(400_000) });
export type Inputs = z.infer<typeof Inputs>;

/** Nothing ever matches these. */
const UNKNOWN: Inputs = { digest: '', paths: '' };

/** Call it once the working tree has been built, tested and run. `ignored` are hazlab's own files. */
export async function inputsOf(builder: Builder, ignored: readonly string[]): Promise<Inputs> {
  const { workspace, workload } = builder;
  const { root, openedAt } = workspace;
  return orElse(UNKNOWN, async () => {
    const build = await builder.build(WORKING_TREE);
    if (build.links.some((link) => isStatic(link) && workload.run.includes(basename(link.output))))
      return UNKNOWN;
    if (workload.test && workspace.readsOf(workload.test).length === 0) await builder.test(build);
    const own = ignored.map(followLinks);
    const entries = entriesOf(workspace, workload, build.path)?.filter(
      (entry) => entry[0] !== 's' || !own.some((each) => isInside(each, join(root, entry.slice(1)))),
    );
    // The verdict is on the copy, so it says nothing of a file that was edited since.
    const isEdited = (entry: Entry): boolean => {
      if (entry[0] !== 'r' || isAbsolute(entry.slice(1))) return false;
      const stats = statOf(join(root, entry.slice(1)));
      return Boolean(stats?.isFile() && stats.ctimeMs > openedAt + 1);
    };
    if (!entries || entries.some(isEdited)) return UNKNOWN;
    return (
      Inputs.safeParse({ digest: digestOf(entries, root, workload, ignored), paths: pack(entries) }).data ??
      UNKNOWN
    );
  });
}

/** Whether the workload would read the same today, in the tree at `root`. It builds nothing. */
export async function isUnchanged(
  inputs: Inputs,
  root: string,
  workload: Workload,
  ignored: readonly string[],
): Promise<boolean> {
  if (!inputs.digest) return false;
  return orElse(false, async () => {
    const entries = z.array(z.string()).safeParse(unpack(inputs.paths, 'The list of inputs')).data;
    return entries !== undefined && digestOf(entries, followLinks(root), workload, ignored) === inputs.digest;
  });
}

function digestOf(
  entries: readonly Entry[],
  root: string,
  workload: Workload,
  ignored: readonly string[],
): string {
  const { name: _, ...settings } = workload;
  const given = Object.entries(settings).filter(([, value]) => value !== undefined);
  const commands = JSON.stringify(given.sort()).replaceAll(root, '.');
  return digest(JSON.stringify([commands, entries, fingerprintsOf(entries, root, ignored)]), 32);
}

/** A damaged list, a failed command or a file that cannot be read only means that nothing is reused. */
async function orElse<T>(fallback: T, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    const isOfFiles = error instanceof Error && 'code' in error && typeof error.code === 'string';
    if (error instanceof UserError || isOfFiles) return fallback;
    throw error;
  }
}
