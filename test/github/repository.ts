import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { getOrCreate, groupBy } from '../../src/base/collections.ts';
import { scratch, writeTree } from '../support/files.ts';

/** The date is fixed, so that the same history has the same ids in every run. */
const SIGNATURE = 'test <test@example.invalid> 1700000000 +0000';
const TREE = '040000';

/** What git said of each change. Most tests push the same one. */
const diffs = new Map();

/**
 * A real, bare git repository. Starting git would be most of a test's time, so objects and refs are made here,
 * and are written as files when git is to read them.
 */
export class Repository {
  /** By id: a blob's content, a tree's entries, or a commit's tree and parents. */
  #objects = new Map();
  #refs = new Map();
  #unwritten = new Map();
  #directory = null;

  get directory() {
    this.#directory ??= scratch({ HEAD: 'ref: refs/heads/main\n' });
    rmSync(join(this.#directory, 'refs'), { recursive: true, force: true });
    for (const folder of ['objects', 'refs']) mkdirSync(join(this.#directory, folder), { recursive: true });
    writeTree(this.#directory, Object.fromEntries(this.#refs));
    for (const [sha, object] of this.#unwritten)
      writeTree(this.#directory, {
        [`objects/${sha.slice(0, 2)}/${sha.slice(2)}`]: deflateSync(object, { level: 1, chunkSize: 1024 }),
      });
    this.#unwritten.clear();
    return this.#directory;
  }

  bytes(args, input = '') {
    const env = { PATH: process.env.PATH, GIT_DIR: this.directory };
    return execFileSync('git', args, { env, input, maxBuffer: 2 ** 30, stdio: 'pipe' });
  }

  git(args, input = '') {
    return String(this.bytes(args, input)).trimEnd();
  }

  #write(type, content, parsed) {
    const object = Buffer.concat([Buffer.from(`${type} ${content.length}\0`), content]);
    const sha = createHash('sha1').update(object).digest('hex');
    if (!this.#objects.has(sha)) {
      this.#unwritten.set(sha, object);
      this.#objects.set(sha, { type, ...parsed });
    }
    return sha;
  }

  #object(sha, type) {
    const object = this.#objects.get(sha);
    if (object?.type !== type) throw new Error(`${sha} is not a ${type}`);
    return object;
  }

  #entries(treeish) {
    return this.#object(this.resolve(`${treeish}^{tree}`), 'tree').entries;
  }

  blob(text) {
    const content = Buffer.from(text);
    return this.#write('blob', content, { content });
  }

  /** A null `sha` removes the path. */
  tree(base, changes) {
    const byName = new Map((base ? this.#entries(base) : []).map((entry) => [entry.path, entry]));
    for (const [name, group] of groupBy(changes, ({ path }) => path.split('/')[0])) {
      if (['', '.', '..', '.git'].includes(name)) throw new Error(`git refuses the path ${group[0].path}`);
      const file = group.findLast(({ path }) => path === name);
      if (file?.sha) this.#object(file.sha, 'blob');
      const inside = group.map((change) => ({ ...change, path: change.path.slice(name.length + 1) }));
      const sha = file ? file.sha : this.tree(byName.get(name)?.sha, inside);
      if (!sha || this.#objects.get(sha).entries?.length === 0) byName.delete(name);
      else byName.set(name, { mode: file?.mode ?? TREE, type: file ? 'blob' : 'tree', sha, path: name });
    }
    const key = ({ path, type }) => Buffer.from(type === 'tree' ? `${path}/` : path);
    const entries = [...byName.values()].sort((a, b) => Buffer.compare(key(a), key(b)));
    const content = entries.flatMap(({ mode, path, sha }) => [
      Buffer.from(`${Number(mode)} ${path}\0`),
      Buffer.from(sha, 'hex'),
    ]);
    return this.#write('tree', Buffer.concat(content), { entries });
  }

  commitTree(tree, parents, message) {
    this.#object(tree, 'tree');
    for (const parent of parents) this.#object(parent, 'commit');
    const header = [
      `tree ${tree}`,
      ...parents.map((parent) => `parent ${parent}`),
      `author ${SIGNATURE}`,
      `committer ${SIGNATURE}`,
    ];
    return this.#write('commit', Buffer.from(`${header.join('\n')}\n\n${message}\n`), { tree, parents });
  }

  /** Without a commit, the ref is removed. */
  setRef(ref, sha) {
    if (!sha) return void this.#refs.delete(ref);
    this.#object(sha, 'commit');
    this.#refs.set(ref, sha);
  }

  isAncestor(ancestor, sha) {
    return (
      sha === ancestor ||
      this.#object(sha, 'commit').parents.some((parent) => this.isAncestor(ancestor, parent))
    );
  }

  /** Commits files, null removing one, onto a ref, which starts from `from` if it is new. */
  commit(ref, files, from = undefined) {
    const parent = this.resolve(ref) ?? (from && this.resolve(from));
    const entries = Object.entries(files).map(([path, content]) => ({
      path,
      mode: '100644',
      sha: content === null ? null : this.blob(content),
    }));
    const sha = this.commitTree(this.tree(parent, entries), parent ? [parent] : [], 'A commit');
    this.setRef(ref, sha);
    return sha;
  }

  /** The id of a ref, a branch or an id, or of its `^{tree}` or `:path`. */
  resolve(name) {
    const [, base, rest] = /^([^:^]*)(.*)$/s.exec(name);
    const id = /^[0-9a-f]{40}$/.test(base)
      ? base
      : this.#refs.get(base.startsWith('refs/') ? base : `refs/heads/${base}`);
    if (!id || !rest) return id;
    const object = this.#objects.get(id);
    const tree = object?.type === 'tree' ? id : object?.tree;
    const steps = rest === '^{tree}' ? [] : rest.slice(1).split('/');
    return steps.reduce(
      (sha, step) => this.#objects.get(sha)?.entries?.find(({ path }) => path === step)?.sha,
      tree,
    );
  }

  content(sha) {
    return this.#object(sha, 'blob').content;
  }

  /** As `git ls-tree` with these flags. */
  list(treeish, flags = ['-r']) {
    return this.#entries(treeish).flatMap((entry) => {
      if (entry.type === 'blob' || !flags.includes('-r')) return [entry];
      const inside = this.list(entry.sha, flags).map((each) => ({
        ...each,
        path: `${entry.path}/${each.path}`,
      }));
      return flags.includes('-t') ? [entry, ...inside] : inside;
    });
  }

  read(treeish, path) {
    const sha = this.resolve(`${treeish}:${path}`);
    return sha && this.content(sha);
  }

  mergeBase(base, head) {
    return this.isAncestor(head, this.resolve(base))
      ? head
      : this.mergeBase(base, this.#object(head, 'commit').parents[0]);
  }

  /** As GitHub's list of a pull request's files has them. */
  diff(base, head) {
    const mergeBase = this.mergeBase(base, head);
    const [before, after] = [mergeBase, head].map(
      (commit) => new Set(this.list(commit).map(({ path, mode, sha }) => `${mode} ${sha} ${path}`)),
    );
    const only = (some, others) => [...some].filter((entry) => !others.has(entry));
    const change = JSON.stringify([only(before, after), only(after, before)]);
    return structuredClone(getOrCreate(diffs, change, () => this.#askGitForDiff(mergeBase, head)));
  }

  #askGitForDiff(base, head) {
    const [names, text = ''] = this.git(['diff', '-M', '--raw', '--patch', '-z', base, head]).split('\0\0');
    const fields = names.split('\0').filter(Boolean);
    const patches = text.split(/^diff --git .*$/m).slice(1);
    const files = [];
    while (fields.length > 0) {
      const status = { A: 'added', D: 'removed', M: 'modified', R: 'renamed' }[
        fields.shift().split(' ')[4][0]
      ];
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
