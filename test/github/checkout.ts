import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { writeTree } from '../support/files.ts';
import { git } from '../support/programs.ts';

const VERSION = 'version https://git-lfs.github.com/spec/v1';

/** Stand-ins for git-lfs without credentials, which has only the objects that were fetched for it. */
const FILTERS = {
  smudge: `cat ".git/lfs/$(sed -n 's/^oid sha256://p')"`,
  clean: `cat >.git/lfs/new; printf '${VERSION}\\noid sha256:%%s\\nsize %%s\\n' $(sha256sum <.git/lfs/new | cut -c-64) $(wc -c <.git/lfs/new)`,
  required: 'true',
};

/** Puts a file in the world's LFS store, and returns the pointer to commit in its place. */
export function lfsPointer(world, content) {
  const oid = createHash('sha256').update(content).digest('hex');
  world.lfs.set(oid, content);
  return `${VERSION}\noid sha256:${oid}\nsize ${content.length}\n`;
}

/**
 * As actions/checkout does it. `fetch-depth: 0` gets what the branches and the commit reach, and no more.
 * `lfs` gets the objects of that commit alone. A second checkout keeps what the first has fetched.
 */
export function fetchAndCheckOut({ repository, lfs }, workspace, sha, inputs) {
  const history = [
    ...(existsSync(join(workspace, '.git/shallow')) ? ['--unshallow'] : []),
    '+refs/heads/*:refs/remotes/origin/*',
  ];
  git(workspace, 'init', '-q');
  git(
    workspace,
    'fetch',
    repository.directory,
    sha,
    ...(inputs['fetch-depth'] === 0 ? history : ['--depth=1']),
  );
  if (inputs.lfs) {
    for (const [name, value] of Object.entries(FILTERS))
      git(workspace, 'config', `filter.lfs.${name}`, value);
    for (const entry of repository.list(sha)) {
      const oid = /^oid sha256:(\w+)$/m.exec(String(repository.content(entry.sha)))?.[1];
      if (oid) writeTree(workspace, { [`.git/lfs/${oid}`]: lfs.get(oid) });
    }
  }
  git(workspace, 'checkout', '-q', '-f', sha);
}
