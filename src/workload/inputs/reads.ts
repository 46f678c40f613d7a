import { readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { unique } from '../../base/collections.ts';
import { headOf } from '../../os/files.ts';
import { isInside } from '../../os/paths.ts';
import { which } from '../../os/process.ts';
import { BUILD_FILE } from '../../source/names.ts';
import type { Workload } from '../workload.ts';
import type { Workspace } from '../workspace.ts';
import { type Entry, OBJECT, statOf } from './fingerprints.ts';

/** make's own rules read these, and no makefile need name them. */
const ALWAYS_READ =
  'CC CXX AR CFLAGS CXXFLAGS CPPFLAGS LDFLAGS LDLIBS LD_PRELOAD LD_LIBRARY_PATH GLIBC_TUNABLES'.split(' ');
/** These differ between one shell or job and the next. PATH counts by the programs that it finds. */
const PASSING =
  /^(_|PATH|(OLD)?PWD|SHLVL|TMP(DIR)?|TEMP|(COLOR)?TERM|COLUMNS|LINES|(HAZLAB|GITHUB|RUNNER)_\w+)$/;
const NO_INPUT = /^\/(proc|sys|dev|run)(\/|$)|^\/(var\/)?tmp$|\/\.?ccache(\/|$)/;
const IN_GIT = /(^|\/)\.(hazlab-)?git(\/|$)/;
/** A build reads the old one of these before it makes the new. */
const REMADE = /\.a$|(^|\/)CMakeFiles\/|(^|\/)\.ninja_\w+$/;

/** What a workload depends on, from the records of templates/program/read-watcher.c. Undefined if that cannot be known. */
export function entriesOf(workspace: Workspace, workload: Workload, tree: string): Entry[] | undefined {
  const { home, scratch, root } = workspace;
  workspace.mount(tree);
  const entries = new Set(ALWAYS_READ.map((name) => `e${name}`));
  const products = new Set<string>();
  const addVariablesIn = (text: string): void => {
    for (const [, name = ''] of text.matchAll(/\$(?:ENV)?[({]?([A-Za-z_]\w*)/g)) entries.add(`e${name}`);
  };
  for (const step of ['build', 'test', 'run'] as const) {
    const command = workload[step];
    if (!command) continue;
    const records = unique(workspace.readsOf(command));
    if (!records.some((record) => record[0] === 'p')) return undefined;
    addVariablesIn(command);
    const cased = (letter: string): string => (step === 'run' ? letter.toUpperCase() : letter);
    for (const record of records) {
      const [letter = '', text] = [record[0], record.slice(1)];
      if (letter === 'e') entries.add(record);
      else if (letter === 'x') {
        if (isStaticProgram(which(text))) return undefined;
      } else if (letter === 'b') {
        // It may have read anything in the tree, and whatever the command names.
        entries.add(`${cased('t')}.`).add(`r${isInside(scratch, text) ? '.' : text}`);
        for (const path of command.match(/(?<![\w.])\/[\w./+-]+/g) ?? [])
          if (!NO_INPUT.test(path) && !isInside(root, path)) entries.add(`r${path}`);
      } else {
        const path = resolve(text);
        const inTree = isInside(home, path);
        if (!inTree && (isInside(scratch, path) || isInside(path, scratch) || NO_INPUT.test(path))) continue;
        const name = inTree ? relative(home, path) || '.' : path;
        if (inTree && IN_GIT.test(name)) {
          if (letter === 'r') entries.add('g');
        } else if (letter === 'w') {
          if (!entries.has(`r${name}`) || OBJECT.test(name) || REMADE.test(name)) products.add(name);
        } else if (letter === 'p') {
          entries.add(`r${name}`);
          if (!inTree) entries.add(`p${basename(path)}`);
        } else if (!products.has(name) || letter !== 'r')
          entries.add(('dt'.includes(letter) ? cased(letter) : letter) + name);
      }
    }
  }
  for (const name of [...entries].filter((entry) => entry[0] === 'r').map((entry) => entry.slice(1))) {
    const path = join(root, name);
    if (isAbsolute(name) || !statOf(path)?.isFile()) continue;
    if (BUILD_FILE.test(basename(name)) || name.endsWith('.sh') || headOf(path, 2) === '#!')
      addVariablesIn(readFileSync(path, 'latin1'));
  }
  const folders = new Set([...products].map(dirname));
  const needed = [...entries].filter((entry) => {
    const [letter = '', name] = [entry[0], entry.slice(1)];
    if (letter === 'e') return !PASSING.test(name);
    if (letter === 's' && (entries.has(`r${name}`) || folders.has(name))) return false;
    return !('rs'.includes(letter) && products.has(name));
  });
  const made = [...products].filter((name) => !isAbsolute(name));
  // A build directory that the user configures later brings its own settings.
  const caches = made.filter((name) => /(?<!CMakeFiles\/.*)CMakeCache\.txt$/.test(name));
  return unique([...needed, ...made.map((name) => `w${name}`), ...caches.map((name) => `r${name}`)]).sort();
}

/**
 * Whether a command might tell that one of these paths is there, or how large it is, without reading it. A path counts
 * by its last name, as links give it many others.
 */
export function mayLookAt(workspace: Workspace, command: string, paths: readonly string[]): boolean {
  const records = unique(workspace.readsOf(command));
  const names = new Set(paths.map((path) => basename(path)));
  return (
    !records.some((record) => record[0] === 'p') ||
    records.some((record) => {
      const [letter = '', text] = [record[0], record.slice(1)];
      if (letter === 'e') return false;
      if (letter === 'b' || (letter === 'x' && isStaticProgram(which(text)))) return true;
      const path = resolve(text);
      if ('dt'.includes(letter)) return isInside(workspace.home, path) || isInside(path, workspace.home);
      return names.has(basename(path));
    })
  );
}

/** Nothing is preloaded into a program that names no dynamic linker. */
function isStaticProgram(path: string | undefined): boolean {
  const head = path && statOf(path)?.isFile() ? headOf(path, 2 ** 14) : '';
  return head.startsWith('\x7fELF') && !/\/ld[\w.-]*\.so/.test(head);
}
