import { existsSync, lstatSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isSameCode } from '../dwarf/elf.ts';
import { execute } from '../os/process.ts';
import { C_SOURCE } from '../source/names.ts';
import type { Build, Builder } from './builder.ts';
import { mayLookAt } from './inputs/reads.ts';
import { walk } from './tree/changes.ts';

/** Prose, and what compilers and build systems leave behind. Like sources, these are not made for a run to read. */
const INERT = /\.(md|rst|o|a|lo|d|dwo|gch|pch)$|(^|\/)(build\.ninja$|\.ninja_(log|deps)$|CMakeFiles\/)/;
/** A larger file is not read into memory, and counts as different. */
const LARGEST = 2 ** 30;
/** Files for each call of touch, well within the kernel's limit on arguments. */
const BATCH = 200;
const BACKDATED_TO = 1980;

/** Paths that only one tree has, or whose contents differ. */
interface Differences {
  inert: string[];
  others: string[];
}

/**
 * Whether two builds run the same code on the same files. Their trees may differ only in programs' debug information,
 * and in files that a run is seen not to use. In any doubt the answer is no.
 */
export async function areIdentical(
  builder: Builder,
  ours: Build,
  theirs: Build,
  seconds: number,
): Promise<boolean> {
  if (ours === theirs) return true;
  const differences = differencesOf(ours.snapshot.copy, theirs.snapshot.copy);
  if (!differences) return false;
  const { inert, others } = differences;
  builder.workspace.mount(ours.path);
  if (others.length > 0 && mayLookAt(builder.workspace, builder.workload.run, others)) return false;
  // One arm is enough for the files that both have: the other can only diverge from it after reading one that differs.
  return (
    (await leavesUnread(builder, ours, [...inert, ...others], seconds)) &&
    (await leavesUnread(builder, theirs, others, seconds))
  );
}

/** Undefined if the trees differ in a way whose use cannot be seen. */
function differencesOf(ours: string, theirs: string): Differences | undefined {
  const [paths, otherPaths] = [pathsIn(ours), pathsIn(theirs)];
  const found: Differences = { inert: [], others: [] };
  for (const path of new Set([...paths, ...otherPaths])) {
    if (paths.has(path) !== otherPaths.has(path)) {
      if (lstatSync(join(paths.has(path) ? ours : theirs, path)).isSymbolicLink()) return undefined;
      // CMake keeps other notes after a second build than after the first.
      (/(^|\/)CMakeFiles\//.test(path) ? found.inert : found.others).push(path);
      continue;
    }
    const [a, b] = [join(ours, path), join(theirs, path)];
    const [stats, otherStats] = [lstatSync(a), lstatSync(b)];
    if (stats.mode !== otherStats.mode) return undefined;
    if (stats.isSymbolicLink() && readlinkSync(a) !== readlinkSync(b)) return undefined;
    if (!stats.isFile()) continue;
    if (Math.max(stats.size, otherStats.size) > LARGEST) return undefined;
    const [content, otherContent] = [readFileSync(a), readFileSync(b)];
    if (content.equals(otherContent) || isSameCode(content, otherContent)) continue;
    (C_SOURCE.test(path) || INERT.test(path) ? found.inert : found.others).push(path);
  }
  return found;
}

function isPlainFile(path: string): boolean {
  return existsSync(path) && lstatSync(path).isFile();
}

function pathsIn(root: string): Set<string> {
  return new Set([...walk(root)].map(([path]) => path));
}

/**
 * A run may compile a source, or take one as its input. The files' access times show that, whichever process reads
 * them and however.
 */
async function leavesUnread(
  builder: Builder,
  build: Build,
  paths: readonly string[],
  seconds: number,
): Promise<boolean> {
  const { workspace } = builder;
  const files = paths
    .filter((path) => isPlainFile(join(build.snapshot.copy, path)))
    .map((path) => join(workspace.home, path));
  const [witness] = files;
  if (!witness) return true;
  workspace.mount(build.path);
  // Node cannot set an access time and leave the modification time exactly as it was.
  for (let start = 0; start < files.length; start += BATCH) {
    const { ok } = await execute('touch', [
      '-a',
      '-c',
      '-t',
      `${BACKDATED_TO}06010000`,
      ...files.slice(start, start + BATCH),
    ]);
    if (!ok) return false;
  }
  await builder.run(build, seconds);
  const wasRead = (file: string): boolean =>
    statSync(file, { throwIfNoEntry: false })?.atime.getFullYear() !== BACKDATED_TO;
  if (files.some(wasRead)) return false;
  // A file system that is mounted with noatime shows no read, not even this one.
  readFileSync(witness);
  return wasRead(witness);
}
