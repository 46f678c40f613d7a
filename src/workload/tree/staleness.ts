import { existsSync, readFileSync, rmSync, statSync, utimesSync } from 'node:fs';
import { basename, join } from 'node:path';
import { getOrCreate } from '../../base/collections.ts';
import { confined } from '../../os/paths.ts';
import { C_SOURCE, TRANSLATION_UNIT } from '../../source/names.ts';
import { type Change, type Changes, walk } from './changes.ts';
import { PREBUILT } from './copy.ts';

// Many Makefiles do not list their headers, so a build cannot be trusted to notice a change. We tell it.

const INCLUDE = /^[ \t]*#[ \t]*(?:include(?:_next)?|import)\b[ \t]*(?:["<]([^">\n]+)|\w)/gm;
/** Stands for whatever file `#include MACRO` names. */
const ANY = '*';

/**
 * The sources of a built tree that a change reaches through includes, matched by file name alone, which errs towards
 * too many. Undefined if only a clean build is safe: the change is to the build itself, or adds or removes a file.
 */
export function sourcesReachedBy(root: string, changes: Changes, buildCommand: string): string[] | undefined {
  const isEdit = ([path, change]: [string, Change]): boolean =>
    Boolean(change && 'content' in change) && C_SOURCE.test(path) && existsSync(join(root, path));
  if (![...changes].every(isEdit)) return undefined;
  const includers = new Map<string, string[]>();
  let recipes = buildCommand;
  for (const [path, entry] of walk(root)) {
    if (entry.isDirectory() || !existsSync(join(root, path))) continue;
    if (/makefile|\.(mk|make|ninja|sh)$/i.test(entry.name) && entry.isFile())
      recipes += readFileSync(join(root, path), 'latin1').match(/-(include|imacros)\b.*/g) ?? '';
    if (!C_SOURCE.test(path) || !statSync(join(root, path)).isFile()) continue;
    for (const [, name = ANY] of readFileSync(join(root, path), 'latin1').matchAll(INCLUDE))
      getOrCreate(includers, basename(name), () => []).push(path);
  }
  const reached = new Set(changes.keys());
  for (const path of reached) {
    const isHeader = !TRANSLATION_UNIT.test(path);
    // The compiler's -include brings a header into units that never name it.
    if (isHeader && recipes.includes(basename(path))) return undefined;
    for (const includer of [
      ...(includers.get(basename(path)) ?? []),
      ...((isHeader && includers.get(ANY)) || []),
    ])
      reached.add(includer);
  }
  return [...reached];
}

/** Makes these sources new, and deletes the objects that bear their names and the programs that ran. */
export function invalidate(root: string, sources: readonly string[], programs: readonly string[]): void {
  const stemOf = (path: string): string => basename(path).split('.', 1).join();
  const stems = new Set(sources.map(stemOf));
  const now = new Date();
  for (const path of sources) if (confined(root, path)) utimesSync(join(root, path), now, now);
  for (const [path, entry] of [...walk(root)]) {
    const isCompiled = entry.isFile() && /\.(o|obj|lo|gch|pch)$/.test(path) && stems.has(stemOf(path));
    if (isCompiled && !isPrebuilt(join(root, path))) rmSync(join(root, path));
  }
  for (const path of programs) rmSync(join(root, path), { force: true });
}

/** Whether a file came with the user's tree, and no build of ours has replaced it. */
export function isPrebuilt(path: string): boolean {
  return statSync(path).mtimeMs === PREBUILT * 1000;
}
