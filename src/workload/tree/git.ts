import { existsSync, lstatSync, mkdtempSync, readFileSync, readlinkSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../../base/errors.ts';
import { describeFailure, execute } from '../../os/process.ts';
import { BUILD_FILE, C_SOURCE } from '../../source/names.ts';
import { clip } from '../../text/words.ts';
import type { Change, Changes } from './changes.ts';

const SUBMODULE = '160000';

/**
 * What turns the working tree at `root` back into a commit, submodules included. Untracked sources and build files
 * belong to the working tree, so they go. Other untracked files, such as data and scripts, stay for both arms.
 */
export async function changesToCommit(root: string, ref: string, scratch: string): Promise<Changes> {
  const inside = await execute('git', ['rev-parse', '--git-dir'], { cwd: root });
  if (!inside.ok)
    throw new UserError(
      `${root} is not in a git repository that can be read, so there is no ${ref} to compare with. Give --patch FILE. ${describeFailure('git', inside)}`,
    );
  const commit = await execute(
    'git',
    ['rev-parse', '--verify', '-q', '--end-of-options', `${ref}^{commit}`],
    { cwd: root },
  );
  if (!commit.ok)
    throw new UserError(`There is no commit "${clip(ref, 80)}" in ${root}. Check the name, or fetch it.`);
  return new Map(await changesIn(root, commit.stdout.trim(), scratch));
}

async function changesIn(directory: string, commit: string, scratch: string): Promise<[string, Change][]> {
  const temporary = mkdtempSync(join(scratch, 'git-'));
  // An index of our own, which holds the commit. The user's is never written.
  const env = { ...process.env, GIT_INDEX_FILE: join(temporary, 'index'), LC_ALL: 'C' };
  const git = async (...args: string[]): Promise<string[]> => {
    const exit = await execute(
      'git',
      ['-c', 'core.splitIndex=false', '-c', 'core.sparseCheckout=false', ...args],
      { cwd: directory, env },
    );
    if (!exit.ok)
      throw new UserError(
        `Cannot read commit ${commit.slice(0, 7)} in ${directory}; fetch it. ${describeFailure('git', exit)}`,
      );
    return exit.stdout.split('\0').filter(Boolean);
  };
  await git('read-tree', commit);
  await git('update-index', '-q', '--ignore-submodules', '--refresh');
  const submodules = (await git('ls-files', '-z', '--stage'))
    .filter((line) => line.startsWith(SUBMODULE))
    .map((line) => ({ commit: line.split(' ')[1] ?? '', path: line.slice(line.indexOf('\t') + 1) }));
  const differing = await git('diff-files', '-z', '--name-only', '--relative', '--ignore-submodules=all');
  const prefix = (await git('rev-parse', '--show-prefix')).join().trimEnd();
  const files = join(temporary, 'files');
  for (let start = 0; start < differing.length; start += 500)
    await git('checkout-index', `--prefix=${files}/`, '--', ...differing.slice(start, start + 500));
  const changes = differing.map((path): [string, Change] => [path, changeAt(join(files, prefix, path))]);

  const tracked = new Set((await execute('git', ['ls-files', '-z'], { cwd: directory })).stdout.split('\0'));
  const added = await git('ls-files', '-z', '--others', '--exclude-standard');
  const buildDirectories = added
    .filter((path) => path.endsWith('/CMakeCache.txt'))
    .map((path) => `${dirname(path)}/`);
  for (const path of added) {
    const isSource =
      (C_SOURCE.test(path) || BUILD_FILE.test(basename(path))) &&
      !buildDirectories.some((each) => path.startsWith(each));
    if (isSource || tracked.has(path.replace(/\/$/, ''))) changes.push([path.replace(/\/$/, ''), null]);
  }
  for (const submodule of submodules.filter(({ path }) => existsSync(join(directory, path, '.git')))) {
    const inner = await changesIn(join(directory, submodule.path), submodule.commit, scratch);
    changes.push(...inner.map(([path, change]): [string, Change] => [join(submodule.path, path), change]));
  }
  return changes;
}

function changeAt(path: string): Change {
  const stats = lstatSync(path);
  return stats.isSymbolicLink()
    ? { link: readlinkSync(path) }
    : { content: readFileSync(path), executable: Boolean(stats.mode & 0o100) };
}
