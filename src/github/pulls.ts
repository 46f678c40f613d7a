import * as z from 'zod';
import { unique } from '../base/collections.ts';
import type { Change } from '../scan/scope.ts';
import { type Client, hasStatus } from './client.ts';
import { listTree, Sha } from './objects.ts';

// A deleted fork leaves `repo` null.
const End = z.object({ sha: Sha, repo: z.object({ full_name: z.string() }).nullable() });
export const Pull = z.object({
  number: z.int(),
  state: z.string(),
  user: z.object({ login: z.string(), type: z.string().optional() }).nullish(),
  head: End,
  base: End.extend({ ref: z.string() }),
  changed_files: z.int().optional(),
});
export type Pull = z.infer<typeof Pull>;

export function isFork({ head, base }: Pull): boolean {
  return head.repo?.full_name !== base.repo?.full_name;
}

export const DEPENDABOT = 'dependabot[bot]';

/**
 * Whether its code may be built and run: it is from one of the repository's own branches, and a person or one of the
 * named bots opened it. A bot that updates dependencies brings in code that nobody has read.
 */
export function isTrusted(pull: Pull, trustedBots: readonly string[]): boolean {
  const { login = '', type } = pull.user ?? {};
  if (isFork(pull) || login === DEPENDABOT) return false;
  const bare = (name: string): string => name.toLowerCase().replace(/\[bot\]$/, '');
  return (type !== 'Bot' && !login.endsWith('[bot]')) || trustedBots.map(bare).includes(bare(login));
}

/** Whether it is open, with this commit as its head. */
export function isAt(pull: Pull, head: string): boolean {
  return pull.state === 'open' && pull.head.sha === head;
}

export function getPull(client: Client, number: number): Promise<Pull> {
  return client.call('GET /pulls/{pull_number}', { pull_number: number }, Pull);
}

/** GitHub still has a base that was force-pushed away, which no checkout does. Their merge base is in the head's history. */
export async function mergeBaseOf(client: Client, base: string, head: string): Promise<string> {
  const reply = await client.call(
    'GET /compare/{basehead}',
    { basehead: `${base}...${head}`, per_page: 1 },
    z.object({ merge_base_commit: z.object({ sha: Sha }) }),
  );
  return reply.merge_base_commit.sha;
}

export function openPulls(client: Client): Promise<Pull[]> {
  return client.pages('GET /pulls', { state: 'open' }, Pull);
}

const File = z.object({
  filename: z.string(),
  previous_filename: z.string().optional(),
  status: z.string(),
  patch: z.string().optional(),
});

/** By the files endpoint, since the whole diff is refused past 300 files or 20,000 lines. */
export async function changedFiles(
  client: Client,
  pull: Pick<Pull, 'number' | 'changed_files'>,
): Promise<Omit<Change, 'paths'>> {
  const files = await client.pages('GET /pulls/{pull_number}/files', { pull_number: pull.number }, File);
  return {
    files: files.map(({ filename, previous_filename, status, patch }) => ({
      path: filename,
      previousPath: status === 'renamed' ? previous_filename : undefined,
      patch,
    })),
    truncated: (pull.changed_files ?? 0) > files.length,
  };
}

/** By the collaborator API: author_association names a relationship, not a permission. */
export async function canWrite(client: Client, username: string): Promise<boolean> {
  const reply = await client.find(
    'GET /collaborators/{username}/permission',
    { username },
    z.object({ permission: z.string() }),
  );
  return reply?.permission === 'admin' || reply?.permission === 'write';
}

/**
 * GitHub may refuse to list the files of a heavy diff, however often it is asked. The trees then say which differ from
 * the base branch, though without the lines, and with what others have changed there since.
 */
export async function changeOf(
  client: Client,
  pull: Pull,
  head: ReadonlyMap<string, string>,
): Promise<Change> {
  const paths = [...head.keys()];
  try {
    return { ...(await changedFiles(client, pull)), paths };
  } catch (error) {
    if (!hasStatus(error, 406, 422)) throw error;
    client.warn(
      `GitHub would not list the changed files, so every file that differs from the base branch is in scope, and there are no inline comments. ${error.message}`,
    );
    const base = await listTree(client, pull.base.sha);
    const differing = unique([...paths, ...base.keys()]).filter((path) => head.get(path) !== base.get(path));
    return { files: differing.map((path) => ({ path })), truncated: false, paths };
  }
}
