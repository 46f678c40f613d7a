import { statSync, writeFileSync } from 'node:fs';
import { basename, join, posix, resolve } from 'node:path';
import { glob } from 'tinyglobby';
import { UserError } from '../base/errors.ts';
import { listArtifacts, scratchDirectory } from '../github/artifacts.ts';
import { readText } from '../input/read.ts';
import { combine } from '../scan/combine.ts';
import { parseScan } from '../scan/read.ts';
import type { Scan } from '../scan/scan.ts';
import { input, warn } from './step.ts';

/** Fetches a file that is committed at the head, where there is one. */
export type Committed = (path: string) => Promise<Buffer | undefined>;

export interface Text {
  name: string;
  text: string;
}

const ARTIFACT = /^artifact:\s*([^/]+)(?:\/(.+))?$/;

/** The files that an input names, one a line: a path or glob, "artifact:NAME[/GLOB]", or a path in the pull request. */
export async function filesOf(name: string, committed?: Committed): Promise<string[]> {
  const files: string[] = [];
  for (const source of (input(name) ?? '')
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean)) {
    const found = await locate(source, committed);
    if (found.length === 0) {
      throw new UserError(
        `The input ${name} is "${source}", which matches no file in the workspace, this run's artifacts or the pull request. Check the step that writes it.`,
      );
    }
    files.push(...found);
  }
  return files;
}

async function locate(source: string, committed?: Committed): Promise<string[]> {
  const matches = async (pattern: string, cwd: string): Promise<string[]> =>
    (await glob(pattern, { cwd, absolute: true, dot: true, followSymbolicLinks: false })).sort();
  const [, artifact, pattern = '**'] = ARTIFACT.exec(source) ?? [];
  if (artifact) {
    const directory = await (await listArtifacts()).find(({ name }) => name === artifact)?.download();
    return directory ? matches(pattern, directory) : [];
  }
  const workspace = process.env.GITHUB_WORKSPACE ?? '.';
  if (statSync(resolve(workspace, source), { throwIfNoEntry: false })?.isFile())
    return [resolve(workspace, source)];
  const onDisk = await matches(source, workspace);
  const data = onDisk.length === 0 ? await committed?.(posix.normalize(source)) : undefined;
  if (!data) return onDisk;
  const copy = join(scratchDirectory(), basename(source));
  writeFileSync(copy, data);
  return [copy];
}

export async function textsOf(paths: readonly string[]): Promise<Text[]> {
  const texts: Text[] = [];
  for (const path of paths) texts.push({ name: basename(path), text: await readText(path, warn) });
  return texts;
}

export function scanOf(texts: readonly Text[]): Scan | undefined {
  const [first, ...rest] = texts.map(({ name, text }) => parseScan(text, name, warn));
  return first && combine([first, ...rest]);
}
