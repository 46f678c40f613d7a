import {
  chmodSync,
  constants,
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { messageOf, UserError } from '../../base/errors.ts';
import { followLinks, headOf } from '../../os/files.ts';
import { isInside } from '../../os/paths.ts';
import { describeFailure, execute } from '../../os/process.ts';
import { C_SOURCE } from '../../source/names.ts';
import { mirrorRepository } from './repository.ts';

/** The time that copied objects and programs are given, in epoch seconds. Any build takes them for out of date. */
export const PREBUILT = 86_400;

const LARGEST_TEXT = 2 ** 26;
const NEVER_COPIED = /^(\.git|\.hg|\.svn|\.ninja_deps)$|\.[gp]ch$/;

/** Each directory's absolute path, with the path that stands for it in the copy. */
type Moves = readonly (readonly [from: string, to: string])[];

/** Text with each mention of a moved directory pointed at the copy. */
export function relocate(text: string, moves: Moves): string {
  return moves.reduce((moved, [from, to]) => {
    // make writes a space as "\ " and ninja as "$ ".
    const path = from.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll(' ', '[\\\\$]? ');
    return moved.replace(
      new RegExp(`(?:(?<![\\w./}~)-])|(?<=(?:^|\\s)-[IL]))${path}(?![\\w.+-])`, 'g'),
      () => to,
    );
  }, text);
}

/**
 * Copies the user's tree to `target`, to be built at `home`. Whatever in it names the original, as CMakeCache.txt,
 * dependency files and links do, is made to name `home`, so that no build reads or writes the original.
 */
export function copySource(root: string, target: string, home: string, skipped: readonly string[]): void {
  const copyDirectory = (path: string, inherited: Moves, inBuild: boolean): void => {
    const from = join(root, path);
    const cache = cacheMoves(root, path, home);
    // One that was configured somewhere else would build that tree. Meson's state is binary, and cannot be moved.
    if (
      path &&
      !existsSync(join(from, 'CMakeLists.txt')) &&
      (cache === 'foreign' || existsSync(join(from, 'meson-private')))
    )
      return;
    const moves = cache && cache !== 'foreign' ? [...cache, ...inherited] : inherited;
    const generated = inBuild || (path !== '' && cache !== undefined);
    mkdirSync(join(target, path), { recursive: true });
    for (const name of readdirSync(from)) {
      const [inner, source, copy] = [join(path, name), join(from, name), join(target, path, name)];
      if (name === '.git') mirrorRepository(from, copy);
      if (NEVER_COPIED.test(name) || skipped.includes(source) || (generated && name.endsWith('.o'))) continue;
      if (cache === 'foreign' && name === 'CMakeCache.txt') continue;
      const stats = lstatSync(source);
      const linksToBuild =
        stats.isSymbolicLink() &&
        existsSync(join(source, 'CMakeCache.txt')) &&
        !isInside(root, realpathSync(source));
      if (stats.isDirectory() || linksToBuild) copyDirectory(inner, moves, generated);
      else if (stats.isSymbolicLink()) symlinkSync(retarget(source, root, home), copy);
      else if (stats.isFile()) copyFile(source, copy, generated || !C_SOURCE.test(name) ? moves : []);
    }
  };
  try {
    copyDirectory('', [[root, home]], false);
  } catch (error) {
    throw new UserError(
      `Cannot copy ${root} (${messageOf(error)}). Give --source the project's root, and TMPDIR room for it.`,
    );
  }
}

/** The paths by which a CMake build directory knows itself and its source, which may lead through links. */
function cacheMoves(root: string, path: string, home: string): Moves | 'foreign' | undefined {
  const file = join(root, path, 'CMakeCache.txt');
  if (!existsSync(file)) return undefined;
  const text = readFileSync(file, 'utf8');
  const [build = '', source = ''] = ['CACHEFILE_DIR', 'HOME_DIRECTORY'].map(
    (name) => new RegExp(`^CMAKE_${name}:\\w+=(.*)$`, 'm').exec(text)?.[1],
  );
  if (followLinks(build) !== followLinks(join(root, path)) || !isInside(root, followLinks(source)))
    return 'foreign';
  return [
    [build, join(home, path)],
    [source, join(home, relative(root, followLinks(source)))],
  ];
}

function retarget(link: string, root: string, home: string): string {
  const target = resolve(dirname(link), readlinkSync(link));
  if (!isInside(root, target)) return target;
  return isAbsolute(readlinkSync(link)) ? join(home, relative(root, target)) : readlinkSync(link);
}

function copyFile(source: string, copy: string, moves: Moves): void {
  const { size, mode, mtimeMs } = statSync(source);
  copyFileSync(source, copy, constants.COPYFILE_FICLONE);
  chmodSync(copy, mode | 0o200);
  const head = headOf(copy, 4096);
  if (size <= LARGEST_TEXT && moves.length > 0 && !head.includes('\0')) {
    const asBytes = (path: string): string => Buffer.from(path).toString('latin1');
    const text = readFileSync(copy, 'latin1');
    const moved = relocate(
      text,
      moves.map(([from, to]) => [asBytes(from), asBytes(to)]),
    );
    if (moved !== text) writeFileSync(copy, moved, 'latin1');
  }
  const isBuilt = head.startsWith('\x7fELF') || /^!<(arch|thin)>/.test(head) || source.endsWith('.o');
  const time = isBuilt ? PREBUILT : Math.min(mtimeMs, Date.now()) / 1000;
  utimesSync(copy, time, time);
}

/** Copies a tree of ours exactly, with its times to the nanosecond. */
export async function cloneTree(from: string, to: string): Promise<void> {
  const exit = await execute('cp', ['-a', from, to]);
  if (!exit.ok)
    throw new UserError(`Cannot copy a build; give TMPDIR more room. ${describeFailure('cp', exit)}`);
}
