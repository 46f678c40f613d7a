import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { getOrCreate } from '../../src/base/collections.ts';
import { scratch } from '../support/files.ts';

const IDENTITY = { NAME: 'test', EMAIL: 'test@example.invalid' };
const ENV = Object.fromEntries(
  ['AUTHOR', 'COMMITTER'].flatMap((role) =>
    Object.entries(IDENTITY).map(([key, value]) => [`GIT_${role}_${key}`, value]),
  ),
);

/** A real, bare git repository. */
export class Repository {
  directory = scratch();
  #known = new Map();

  constructor() {
    this.git(['init', '--bare', '-q', '-b', 'main']);
  }

  bytes(args, input = '') {
    const env = {
      PATH: process.env.PATH,
      ...ENV,
      GIT_DIR: this.directory,
      GIT_INDEX_FILE: join(this.directory, 'scratch-index'),
    };
    return execFileSync('git', args, { env, input, maxBuffer: 2 ** 30, stdio: 'pipe' });
  }

  git(args, input = '') {
    return String(this.bytes(args, input)).trimEnd();
  }

  succeeds(args) {
    try {
      return this.git(args) || true;
    } catch {
      return undefined;
    }
  }

  /** Written as a loose object, since a process for each of 3,000 files is slow. */
  blob(content) {
    const object = Buffer.concat([Buffer.from(`blob ${Buffer.byteLength(content)}\0`), Buffer.from(content)]);
    const sha = createHash('sha1').update(object).digest('hex');
    const folder = join(this.directory, 'objects', sha.slice(0, 2));
    mkdirSync(folder, { recursive: true });
    if (!existsSync(join(folder, sha.slice(2))))
      writeFileSync(join(folder, sha.slice(2)), deflateSync(object, { level: 1 }));
    this.#known.set(sha, Buffer.from(content));
    return sha;
  }

  /** A null `sha` removes the path. */
  tree(base, entries) {
    rmSync(join(this.directory, 'scratch-index'), { force: true });
    if (base) this.git(['read-tree', base]);
    const lines = entries.map(({ path, mode, sha }) =>
      sha ? `${mode} ${sha}\t${path}\0` : `0 ${'0'.repeat(40)}\t${path}\0`,
    );
    this.git(['update-index', '-z', '--index-info'], lines.join(''));
    return this.git(['write-tree']);
  }

  /** Commits files, null removing one, onto a ref, which starts from `from` if it is new. */
  commit(ref, files, from = undefined) {
    const parent = this.resolve(ref) ?? (from && this.resolve(from));
    const entries = Object.entries(files).map(([path, content]) => ({
      path,
      mode: '100644',
      sha: content === null ? null : this.blob(content),
    }));
    const sha = this.git(
      ['commit-tree', this.tree(parent, entries), ...(parent ? ['-p', parent] : [])],
      'A commit',
    );
    this.git(['update-ref', ref, sha]);
    return sha;
  }

  /** Refs are read as files, and what an object id leads to is remembered: starting git is most of a test's time. */
  resolve(name) {
    const [, base, rest] = /^([^:^]*)(.*)$/s.exec(name);
    const file = join(this.directory, base.startsWith('refs/') ? base : `refs/heads/${base}`);
    const id = /^[0-9a-f]{40}$/.test(base)
      ? base
      : existsSync(file)
        ? readFileSync(file, 'utf8').trim()
        : undefined;
    return id && rest
      ? (getOrCreate(
          this.#known,
          id + rest,
          () => this.succeeds(['rev-parse', '--verify', '-q', id + rest]) ?? null,
        ) ?? undefined)
      : id;
  }

  content(sha) {
    return getOrCreate(this.#known, sha, () => this.bytes(['cat-file', 'blob', sha]));
  }

  list(treeish, flags = ['-r']) {
    const args = ['ls-tree', '-z', ...flags, this.resolve(treeish)];
    return getOrCreate(this.#known, String(args), () => this.git(args))
      .split('\0')
      .filter(Boolean)
      .map((line) => {
        const [, mode, type, sha, path] = /^(\d+) (\w+) (\w+)\t(.*)$/s.exec(line);
        return { mode, type, sha, path };
      });
  }

  read(treeish, path) {
    const sha = this.resolve(`${treeish}:${path}`);
    return sha && this.content(sha);
  }

  /** As GitHub's list of a pull request's files has them. */
  diff(base, head) {
    const range = `${base}...${head}`;
    const fields = this.git(['diff', '-M', '--name-status', '-z', range]).split('\0').filter(Boolean);
    const patches = this.git(['diff', '-M', range])
      .split(/^diff --git .*$/m)
      .slice(1);
    const files = [];
    while (fields.length > 0) {
      const status = { A: 'added', D: 'removed', M: 'modified', R: 'renamed' }[fields.shift()[0]];
      const previous_filename = status === 'renamed' ? fields.shift() : undefined;
      files.push({
        status,
        previous_filename,
        filename: fields.shift(),
        patch: /^@@.*/ms.exec(patches[files.length])?.[0],
      });
    }
    return files;
  }
}
