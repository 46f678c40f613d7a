import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../base/errors.ts';
import { describeFailure, type Exit, execute, which } from '../os/process.ts';

// The git checkout that an earlier step of the job has made.

const git = (cwd: string, ...args: string[]): Promise<Exit> => execute('git', args, { cwd });

function isForeign({ ok, stderr }: Exit): boolean {
  return !ok && stderr.includes('safe.directory');
}

/**
 * In a `container:` the checkout belongs to another user, and the exception that actions/checkout makes for it ends with
 * that step. This makes one for it and its submodules, in the environment of this process alone.
 */
export async function trustCheckout(directory = process.env.GITHUB_WORKSPACE ?? '.'): Promise<void> {
  if (!existsSync(join(directory, '.git')) || !isForeign(await git(directory, 'rev-parse'))) return;
  const count = Number(process.env.GIT_CONFIG_COUNT) || 0;
  Object.assign(process.env, {
    GIT_CONFIG_COUNT: String(count + 1),
    [`GIT_CONFIG_KEY_${count}`]: 'safe.directory',
    [`GIT_CONFIG_VALUE_${count}`]: realpathSync(directory),
  });
  const { stdout } = await git(directory, 'ls-files', '-z', '--stage');
  for (const [, path = ''] of stdout.matchAll(/(?<=^|\0)160000 [^\t]*\t([^\0]+)/g))
    await trustCheckout(join(directory, path));
}

/** The merge base, once it is certain that `cwd` is a checkout of the head. */
export async function mergeBaseIn(
  cwd: string,
  { head, base }: { head: string; base: string },
): Promise<string> {
  const checkedOut = await git(cwd, 'rev-parse', 'HEAD');
  if (checkedOut.stdout.trim() !== head) throw new UserError(whyNotAt(cwd, head, checkedOut));
  const found = await git(cwd, 'merge-base', base, head);
  if (found.ok) return found.stdout.trim();
  if ((await git(cwd, 'rev-parse', '--is-shallow-repository')).stdout.trim() === 'true')
    throw new UserError('The checkout has no history, and so no merge base. Give its step `fetch-depth: 0`.');
  throw new UserError(
    (await git(cwd, 'cat-file', '-e', base)).ok
      ? `The head shares no history with its base, ${base.slice(0, 7)}. Rebase the pull request. ${describeFailure('git merge-base', found)}`
      : `The base, ${base.slice(0, 7)}, is on no branch: its branch was force-pushed or deleted. Rebase the pull request, or re-run all jobs.`,
  );
}

function whyNotAt(cwd: string, head: string, exit: Exit): string {
  if (!which('git'))
    return 'git is not installed, so the checkout has no history. Install git on the runner, or in its container.';
  if (isForeign(exit))
    return `git refuses the checkout, which belongs to another user. Use git 2.38 or later, or add a step that runs \`git config --global --add safe.directory ${cwd}\`.`;
  return `The workspace is not a git checkout of ${head}. Restore the job's checkout step with \`hazlab init --update\`.`;
}
