import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { glob } from 'tinyglobby';
import * as z from 'zod';
import { attempt, UserError } from '../base/errors.ts';
import { OUTPUT_BYTES } from '../bot/deliveries.ts';
import { listArtifacts, scratchDirectory, upload } from '../github/artifacts.ts';
import type { Event } from '../github/event.ts';
import { Sha } from '../github/objects.ts';
import { pack, unpack } from '../input/packed.ts';
import { readBytes } from '../input/read.ts';
import { validate } from '../input/validate.ts';
import { readJsonFile } from '../models/bundle-disk.ts';
import { writeFiles } from '../os/files.ts';
import { execute } from '../os/process.ts';
import { bytes } from '../text/words.ts';
import { filesOf } from './sources.ts';
import { input, say, setOutputs, warn } from './step.ts';

// The job that scans runs the pull request's build, so its token may only read. It hands its files to the job that writes.

const INPUTS = ['scan', 'baseline', 'profile', 'pmu-trace'] as const;
const TREE = 'tree.json';

export async function collect(event: Event): Promise<void> {
  const files: Record<string, Buffer | string> = {};
  for (const name of INPUTS) {
    // Whether a scan is missed depends on the settings, so the next job reports that.
    const isOfScanner = name === 'scan' || name === 'baseline';
    const isExpected = !isOfScanner || Object.keys(files).length > 0;
    const paths =
      (await attempt(
        () => filesOf(name),
        isExpected ? warn : () => say(`There is no ${name} to hand on.`),
      )) ?? [];
    for (const [index, path] of paths.entries())
      files[`${name}/${index}/${basename(path).replace(/[^\w.-]/g, '_')}`] = await readBytes(path);
  }
  const listing = await execute('git', ['ls-tree', '-r', '-z', event.pull_request?.head.sha ?? 'HEAD'], {
    cwd: process.env.GITHUB_WORKSPACE,
  });
  const tree = [...listing.stdout.matchAll(/\d+ blob (\w+)\t([^\0]*)\0/g)].map(([, id, path]) => [path, id]);
  const artifact = `hazlab-inputs-${event.runAttempt}`;
  // Without its tree, the next job asks GitHub for that.
  const whole = {
    ...files,
    [TREE]: JSON.stringify(listing.ok && listing.stdout.length < 2 ** 23 ? tree : null),
  };
  if (await upload(artifact, whole, warn)) return setOutputs({ collected: `artifact:${artifact}` });
  const packed = pack(Object.entries(files).map(([path, content]) => [path, content.toString('latin1')]));
  if (packed.length > OUTPUT_BYTES)
    throw new UserError(
      `Without artifacts, at most ${bytes(OUTPUT_BYTES)} can be handed on, and the scans take ${bytes(packed.length)} when compressed. Scan fewer directories, or leave the baseline out.`,
    );
  setOutputs({ collected: packed });
}

export interface Collected {
  filesOf(input: string): string[];
  /** The blob id of each file at the head. */
  tree?: Map<string, string>;
}

/** What the scanning job handed on, if the workflow has one. */
export async function readCollected(): Promise<Collected | undefined> {
  const given = input('collected');
  if (!given) return undefined;
  const [name, remedy] = [
    'The input collected',
    "Pass the scan job's output, with one release of hazlab in both jobs.",
  ];
  const artifact =
    given.startsWith('artifact:') &&
    (await listArtifacts()).find((each) => `artifact:${each.name}` === given);
  if (artifact === undefined) throw new UserError(`The scan job's ${given} is gone. Re-run all jobs.`);
  const directory = artifact ? await artifact.download() : scratchDirectory();
  if (!artifact) {
    const files = validate(
      z.array(z.tuple([z.string().regex(/^[\w-]+\/\d+\/(?!\.\.$)[\w.-]+$/), z.string()])),
      unpack(given, name),
      name,
      remedy,
    );
    writeFiles(
      directory,
      Object.fromEntries(files.map(([path, content]) => [path, Buffer.from(content, 'latin1')])),
    );
  }
  const paths = await glob('*/*/*', { cwd: directory, dot: true, followSymbolicLinks: false });
  const tree =
    existsSync(join(directory, TREE)) &&
    validate(
      z.array(z.tuple([z.string(), Sha])).nullable(),
      readJsonFile(join(directory, TREE)),
      name,
      remedy,
    );
  return {
    filesOf: (wanted) =>
      paths
        .filter((path) => path.startsWith(`${wanted}/`))
        .sort()
        .map((path) => join(directory, path)),
    tree: tree ? new Map(tree) : undefined,
  };
}
