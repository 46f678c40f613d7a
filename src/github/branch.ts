import { setTimeout as sleep } from 'node:timers/promises';
import * as z from 'zod';
import { messageOf, UserError, type Warn } from '../base/errors.ts';
import { parseJson } from '../input/json.ts';
import { validate } from '../input/validate.ts';
import { isExecutable } from '../os/files.ts';
import { type Client, hasStatus } from './client.ts';
import { blobId, listTree, readBlob, Sha } from './objects.ts';

export const BRANCH_FORMAT = 1;
/** A branch without this file is somebody else's. */
const MARKER = '.hazlab.json';
const MARKER_TEXT = `${JSON.stringify({ format: BRANCH_FORMAT })}\n`;
const ATTEMPTS = 40;
/** A write that is refused this often, though nobody else has moved the branch, did not lose a race. */
const UNOPPOSED_ATTEMPTS = 3;
/** Larger create-tree bodies have been seen to fail. */
const TREE_BYTES = 1_500_000;

const Created = z.object({ sha: Sha });

interface Snapshot {
  commit?: string;
  tree?: string;
  /** Blob ids by path. */
  files: ReadonlyMap<string, string>;
}

/** The branch at one commit, with the changes made to it so far. */
export class Draft {
  /** Null removes the file. */
  readonly changes = new Map<string, Buffer | string | null>();

  constructor(
    readonly base: Snapshot,
    private readonly fetch: (id: string, path: string) => Promise<Buffer>,
  ) {}

  paths(prefix: string): string[] {
    return [...this.base.files.keys()].filter((path) => path.startsWith(prefix));
  }

  /** As the commit has it, without this draft's changes. */
  async read(path: string): Promise<Buffer | undefined> {
    const id = this.base.files.get(path);
    return id === undefined ? undefined : this.fetch(id, path);
  }

  write(path: string, content: Buffer | string): void {
    if (this.base.files.get(path) === blobId(content)) this.changes.delete(path);
    else this.changes.set(path, content);
  }

  removeAll(prefix: string): void {
    for (const path of this.paths(prefix)) this.changes.set(path, null);
  }
}

/** The orphan artifact branch. Writers never force: one that loses a race reads again and redoes its change. */
export class Branch {
  /** Why the branch cannot be written, once that has been found out. Changes are then worked out but not kept. */
  refusal?: string;
  /** The snapshot has been read, and no change has been tried on it. If it is stale, the write loses and is redone. */
  private isUnused = false;
  private snapshot: Snapshot = { files: new Map() };
  /** Commits that our own writes have left behind. A read that lags may still return one. */
  private readonly passed = new Set<string | undefined>();
  private readonly blobs = new Map<string, Buffer>([[blobId(MARKER_TEXT), Buffer.from(MARKER_TEXT)]]);

  constructor(
    private readonly client: Client,
    readonly name: string,
    private readonly dryRun: boolean,
    private readonly onRefusal: Warn,
  ) {}

  async open(): Promise<Draft> {
    const commit = (
      await this.client.find(`GET /git/ref/heads/${this.name}`, {}, z.object({ object: Created }))
    )?.object.sha;
    if (commit !== this.snapshot.commit && !this.passed.has(commit))
      this.snapshot = commit ? await this.load(commit) : { files: new Map() };
    this.isUnused = true;
    return this.draft();
  }

  private draft(): Draft {
    return new Draft(this.snapshot, (id, path) => this.blob(id, path));
  }

  /** Commits what `change` does to a draft. A "#7" in `message` would mark that pull request's timeline.
   * It may be called again, and must be safe to apply twice. */
  async update<T>(message: string, change: (draft: Draft) => Promise<T>): Promise<T> {
    let last: Snapshot | undefined;
    for (let [attempt, unopposed] = [1, 0]; ; attempt++) {
      const wasOld = attempt === 1 && this.isUnused;
      const draft = wasOld ? this.draft() : await this.open();
      this.isUnused = false;
      unopposed = last && last.commit === draft.base.commit ? unopposed + 1 : 1;
      last = draft.base;
      const value = await change(draft);
      // Only a write would show that an old snapshot is stale.
      if (draft.changes.size === 0 && wasOld) continue;
      if (draft.changes.size === 0 || this.dryRun || this.refusal) return value;
      if (!draft.base.commit) draft.write(MARKER, MARKER_TEXT);
      const next = await this.commit(draft, message);
      try {
        await this.advance(draft.base, next);
        return value;
      } catch (error) {
        const isRule = hasStatus(error, 403, 409, 422) && /rule|protected/i.test(error.message);
        // By status too, as GitHub's wording has changed before.
        if (!isRule && !hasStatus(error, 409, 422)) throw error;
        if (isRule || unopposed === UNOPPOSED_ATTEMPTS) {
          this.refusal = `A rule keeps hazlab from writing the branch ${this.name}, so nothing can be stored or sent to a runner. Exclude that branch from the repository's rulesets and branch protection. ${messageOf(error)}`;
          this.onRefusal(this.refusal);
          return value;
        }
        if (attempt === ATTEMPTS)
          throw new UserError(
            `${messageOf(error)} Other jobs kept writing ${this.name} first: re-run this one.`,
          );
      }
      await sleep(Math.random() * Math.min(8000, 200 * 2 ** attempt));
    }
  }

  private async blob(id: string, path: string): Promise<Buffer> {
    const data = this.blobs.get(id) ?? (await readBlob(this.client, id, `${path} on ${this.name}`));
    this.blobs.set(id, data);
    return data;
  }

  private async load(commit: string): Promise<Snapshot> {
    const { tree } = await this.client.call(
      'GET /git/commits/{commit_sha}',
      { commit_sha: commit },
      z.object({ tree: Created }),
    );
    const files = await listTree(this.client, tree.sha);
    const marker = files.get(MARKER);
    if (!marker) {
      throw new UserError(
        `The branch ${this.name} is not hazlab's: it has no ${MARKER}. Set \`branch\` to a name that is not in use.`,
      );
    }
    const name = `${MARKER} on ${this.name}`;
    validate(
      z.object({ format: z.literal(BRANCH_FORMAT) }),
      parseJson(String(await this.blob(marker, MARKER)), name),
      name,
      'A newer hazlab wrote it: upgrade the action.',
    );
    return { commit, tree: tree.sha, files };
  }

  private async commit({ base, changes }: Draft, message: string): Promise<Snapshot> {
    const files = new Map(base.files);
    let [tree, entries, size]: [string | undefined, object[], number] = [base.tree, [], 0];
    const flush = async (): Promise<void> => {
      tree = (await this.client.call('POST /git/trees', { base_tree: tree, tree: entries }, Created)).sha;
      [entries, size] = [[], 0];
    };
    for (const [path, content] of changes) {
      const entry = {
        path,
        type: 'blob',
        mode: isExecutable(path) ? '100755' : '100644',
        ...(await this.sourceOf(content)),
      };
      const entrySize = Buffer.byteLength(JSON.stringify(entry));
      if (entries.length > 0 && size + entrySize > TREE_BYTES) await flush();
      entries.push(entry);
      size += entrySize;
      if (content === null) files.delete(path);
      else {
        files.set(path, blobId(content));
        this.blobs.set(blobId(content), Buffer.from(content));
      }
    }
    await flush();
    const { sha } = await this.client.call(
      'POST /git/commits',
      // Outside CI builds every branch unless it is told not to.
      { message: `${message} [skip ci]`, tree, parents: base.commit ? [base.commit] : [] },
      Created,
    );
    return { commit: sha, tree, files };
  }

  /** Text goes inside the tree request, which spares a request for each file. */
  private async sourceOf(
    content: Buffer | string | null,
  ): Promise<{ sha: string | null } | { content: string }> {
    if (content === null) return { sha: null };
    if (typeof content === 'string' && content.length < TREE_BYTES / 2) return { content };
    return this.client.call(
      'POST /git/blobs',
      { content: Buffer.from(content).toString('base64'), encoding: 'base64' },
      Created,
    );
  }

  private async advance(base: Snapshot, next: Snapshot): Promise<void> {
    if (base.commit)
      await this.client.call(
        `PATCH /git/refs/heads/${this.name}`,
        { sha: next.commit, force: false },
        z.unknown(),
      );
    else
      await this.client.call(
        'POST /git/refs',
        { ref: `refs/heads/${this.name}`, sha: next.commit },
        z.unknown(),
      );
    this.passed.add(base.commit);
    this.snapshot = next;
  }
}
