import { lstatSync, readFileSync, readlinkSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isSameCode } from '../../dwarf/elf.ts';
import { execute } from '../../os/process.ts';
import { C_SOURCE } from '../../source/names.ts';
import type { Build, Builder } from './builder.ts';
import { walk } from './tree/changes.ts';

/** Prose, and what compilers and build systems leave behind. Like sources, these are not made for a run to read. */
const INERT = /\.(md|rst|o|a|lo|d|dwo|gch|pch)$|(^|\/)(build\.ninja$|\.ninja_(log|deps)$|CMakeFiles\/)/;
/** A larger file is not read into memory, and counts as different. */
const LARGEST = 2 ** 30;
/** Files for each call of touch, well within the kernel's limit on arguments. */
const BATCH = 200;
const BACKDATED_TO = 1980;

/**
 * Whether two builds run the same code on the same files. Their trees may differ only in programs' debug information,
 * and in sources and the like that a run is seen not to read. In any doubt the answer is no.
 */
export async function areIdentical(
  builder: Builder,
  ours: Build,
  theirs: Build,
  seconds: number,
): Promise<boolean> {
  if (ours === theirs) return true;
  const differing = inertDifferences(ours.snapshot.copy, theirs.snapshot.copy);
  return differing !== undefined && (await leavesUnread(builder, ours, differing, seconds));
}

/** The files whose contents differ, or undefined if the trees differ in any way that is meant to matter to a run. */
function inertDifferences(ours: string, theirs: string): string[] | undefined {
  const [paths, others] = [pathsIn(ours), pathsIn(theirs)];
  const lone = [...paths, ...others].filter((path) => paths.has(path) !== others.has(path));
  // CMake keeps other notes after a second build than after the first.
  if (!lone.every((path) => /(^|\/)CMakeFiles\//.test(path))) return undefined;
  const differing: string[] = [];
  for (const path of paths) {
    if (!others.has(path)) {
      if (lstatSync(join(ours, path)).isFile()) differing.push(path);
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
    if (!C_SOURCE.test(path) && !INERT.test(path)) return undefined;
    differing.push(path);
  }
  return differing;
}

function pathsIn(root: string): Set<string> {
  return new Set([...walk(root)].map(([path]) => path));
}

/**
 * A run may compile a source, or take one as its input. The files' access times show that, whichever process reads
 * them and however. One arm is enough: the other can only part from it after reading something that differs.
 */
async function leavesUnread(
  builder: Builder,
  build: Build,
  paths: readonly string[],
  seconds: number,
): Promise<boolean> {
  const { workspace } = builder;
  const files = paths.map((path) => join(workspace.home, path));
  const [witness] = files;
  if (!witness) return true;
  workspace.mount(build.tree);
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
