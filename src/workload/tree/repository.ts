import { execFileSync } from 'node:child_process';
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { writeFiles } from '../../os/files.ts';

/** A git hook sets these, and they would lead a build back to the user's repository. */
export const NO_REPOSITORY: NodeJS.ProcessEnv = Object.fromEntries(
  ['DIR', 'WORK_TREE', 'INDEX_FILE', 'COMMON_DIR', 'OBJECT_DIRECTORY'].map((name) => [
    `GIT_${name}`,
    undefined,
  ]),
);

/** Where the copy of a subfolder keeps its repository. As `.git`, it would make the subfolder the top. */
export const SUBFOLDER_GIT = '.hazlab-git';

/** Remotes and hooks are left out. */
const SETTINGS =
  '^(core\\.(filemode|autocrlf|eol|symlinks|abbrev)|user\\.(name|email)|submodule\\..*\\.(url|active)|extensions\\.objectformat)$';

/** What git prints, or undefined if it fails or is not installed. */
export function askGit(cwd: string, args: readonly string[], input?: string): string | undefined {
  const env = { ...process.env, ...NO_REPOSITORY };
  try {
    return execFileSync('git', args, {
      cwd,
      env,
      input,
      encoding: 'utf8',
      stdio: 'pipe',
      maxBuffer: 2 ** 30,
    });
  } catch {
    return undefined;
  }
}

/** The path from the top of its repository to a directory, as "a/b/". Undefined outside a repository. */
export function prefixOf(directory: string): string | undefined {
  return askGit(directory, ['rev-parse', '--show-prefix'])?.replace(/\n$/, '');
}

/**
 * Makes at `target` a repository with the refs and index of the one that holds `directory`, whose objects it borrows.
 * Files outside `prefix` are not copied, so git is told not to miss them.
 */
export function mirrorRepository(directory: string, target: string, prefix = ''): void {
  const ask = (...args: string[]): string => askGit(directory, args) ?? '';
  const [own, common] = ask('rev-parse', '--git-dir', '--git-common-dir')
    .split('\n')
    .map((path) => path && resolve(directory, path));
  if (!own || !common) return;
  const branch = ask('symbolic-ref', '-q', 'HEAD').trim();
  const commit = ask('rev-parse', '-q', '--verify', 'HEAD');
  const settings = ask('config', '--local', '-z', '--get-regexp', SETTINGS)
    .split('\0')
    .map((entry) => /^(\w+)\.(?:(.*)\.)?(\w+)\n(.*)$/.exec(entry))
    .map((match) =>
      match
        ? `[${match[1]}${match[2] ? ` ${JSON.stringify(match[2])}` : ''}]\n${match[3]} = ${JSON.stringify(match[4])}\n`
        : '',
    );
  const excluded = join(common, 'info/exclude');
  writeFiles(target, {
    HEAD: branch ? `ref: ${branch}\n` : commit,
    ...(branch && commit && { [branch]: commit }),
    'packed-refs': ask('for-each-ref', '--format=%(objectname) %(refname)'),
    // A copy keeps only a file's size and time.
    config: `[core]\nrepositoryformatversion = 1\ncheckStat = minimal\ntrustctime = false\n[gc]\nauto = 0\n${settings.join('')}`,
    'objects/info/alternates': `${join(common, 'objects')}\n`,
    'info/exclude': `${existsSync(excluded) ? readFileSync(excluded, 'utf8') : ''}\n${SUBFOLDER_GIT}\n`,
  });
  mkdirSync(join(target, 'refs'), { recursive: true });
  const indexes = readdirSync(own).filter((name) => /^(index$|sharedindex\.)/.test(name));
  for (const path of [join(common, 'shallow'), ...indexes.map((name) => join(own, name))].filter(existsSync))
    copyFileSync(path, join(target, basename(path)));
  if (!prefix) return;
  const mirror = ['--git-dir', target, '--work-tree', target];
  const absent = (askGit(target, [...mirror, 'ls-files', '-z']) ?? '')
    .split('\0')
    .filter((path) => path && !path.startsWith(prefix));
  askGit(
    target,
    [...mirror, 'update-index', '--skip-worktree', '-z', '--stdin'],
    absent.map((path) => `${path}\0`).join(''),
  );
}
