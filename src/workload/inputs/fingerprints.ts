import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, readSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { getOrCreate } from '../../base/collections.ts';
import { unlessThrown } from '../../base/errors.ts';
import { followLinks, headOf, withFile } from '../../os/files.ts';
import { isInside } from '../../os/paths.ts';
import { which } from '../../os/process.ts';
import { askGit } from '../tree/repository.ts';

/**
 * A letter and a name. Paths in the tree are from its root.
 *
 *   r  a file's content       s  whether a path exists         w  a product of the build, which is no input
 *   d  a directory's names    t  all the content under one     D, T  the same for a run, to which prose may be data
 *   e  a variable's value     p  where PATH finds a program    g  the commit
 */
export type Entry = string;

const PROSE =
  /\.(md|rst|adoc|html|sarif|log|patch|diff)$|^(README|LICEN[CS]E|NOTES|TODO|CHANGELOG)(\.txt)?$/i;
export const OBJECT = /\.(o|d|lo|obj|gch|pch)$/;
const hashes = new Map<string, string>();

export function statOf(path: string): Stats | undefined {
  return unlessThrown(() => statSync(path));
}

function contentOf(path: string): string {
  const stats = statOf(path);
  if (!stats?.isFile()) return stats ? 'no file' : 'absent';
  return getOrCreate(hashes, `${path} ${stats.ino} ${stats.size} ${stats.ctimeMs}`, () => {
    const [hash, buffer] = [createHash('sha256'), Buffer.allocUnsafe(2 ** 18)];
    withFile(path, (file) => {
      for (let got = readSync(file, buffer); got > 0; got = readSync(file, buffer))
        hash.update(buffer.subarray(0, got));
    });
    return hash.digest('hex');
  });
}

/** What each entry stands for today, in the tree at `root`. */
export function fingerprintsOf(
  entries: readonly Entry[],
  root: string,
  ignored: readonly string[],
): unknown[] {
  const pathsOf = (letter: string): string[] =>
    entries.filter((entry) => entry[0] === letter).map((entry) => resolve(root, entry.slice(1)));
  const [products, skipped] = [new Set(pathsOf('w')), ignored.map(followLinks)];
  const kindOf = (path: string): string => join(dirname(path), `*${extname(path)}`);
  const kindsRead = new Set(pathsOf('r').map(kindOf));
  const portable = (text: string | undefined): string | undefined => text?.replaceAll(root, '.');

  /** Whether a pattern might find it. A directory counts by what it holds. */
  const counts = (path: string, isRun: boolean, depth = 0): boolean => {
    const [name, stats] = [basename(path), statOf(path)];
    if (name === '.git' || skipped.some((each) => isInside(each, path))) return false;
    if (!isInside(root, path)) return true;
    if (stats?.isDirectory())
      return (
        !['CMakeFiles', 'meson-private'].some((each) => existsSync(join(path, each))) &&
        (depth > 8 || readdirSync(path).some((inner) => counts(join(path, inner), isRun, depth + 1)))
      );
    if (products.has(path)) return false;
    if (isRun || (extname(name) && kindsRead.has(kindOf(path)))) return true;
    const isProgram = stats?.isFile() && !extname(name) && headOf(path, 4) === '\x7fELF';
    return !(PROSE.test(name) || OBJECT.test(name) || isProgram);
  };
  const namesIn = (path: string, isRun: boolean): string[] =>
    (statOf(path)?.isDirectory() ? readdirSync(path) : [])
      .filter((name) => counts(join(path, name), isRun))
      .sort();
  const treeAt = (path: string, isRun: boolean): unknown =>
    statOf(path)?.isDirectory()
      ? namesIn(path, isRun).map((name) => [name, treeAt(join(path, name), isRun)])
      : contentOf(path);

  return entries.map((entry) => {
    const [letter, name] = [entry[0], entry.slice(1)];
    const path = resolve(root, name);
    if (letter === 'e') return portable(process.env[name]);
    if (letter === 'p') return portable(which(name));
    if (letter === 'g') return askGit(root, ['describe', '--tags', '--always', '--long']);
    if (letter === 's') return statOf(path)?.isDirectory();
    if (letter === 'd' || letter === 'D') return namesIn(path, letter === 'D');
    if (letter === 't' || letter === 'T') return treeAt(path, letter === 'T');
    if (letter !== 'r') return undefined;
    return basename(path) === 'CMakeCache.txt' && existsSync(path)
      ? portable(readFileSync(path, 'utf8'))
      : contentOf(path);
  });
}
