import * as z from 'zod';
import { attempt } from '../base/errors.ts';
import { templateText } from '../text/template-files.ts';
import { CHECK_NAME } from './checks.ts';
import type { Client } from './client.ts';
import { REPORT_MARKER } from './comments.ts';
import { blobId, Sha } from './objects.ts';
import type { Pull } from './pulls.ts';

const File = z.object({ oid: Sha, text: z.string().nullable() }).nullable();
/** The id that REST knows a comment by. GraphQL gives it as a string, since its own integers have 32 bits. */
export const FullDatabaseId = z.union([z.string(), z.int()]).transform(Number).pipe(z.int());
const Comment = z.object({
  fullDatabaseId: FullDatabaseId,
  line: z.int().nullish(),
  body: z.string(),
  url: z.string(),
  author: z.object({ __typename: z.string(), login: z.string() }).nullable(),
});
const CheckRun = z.object({
  databaseId: z.int(),
  status: z.string(),
  conclusion: z.string().nullish(),
  title: z.string().nullish(),
  externalId: z.string().nullable(),
});

export function nodesOf<T extends z.ZodType>(
  node: T,
): z.ZodType<{ totalCount?: number; nodes: z.infer<T>[] }> {
  return z.object({ totalCount: z.int().optional(), nodes: z.array(node) });
}

const Reply = z.object({
  repository: z.object({
    settings: File,
    state: File,
    branch: z.object({ target: z.object({ oid: Sha, tree: z.object({ oid: Sha }) }) }).nullable(),
    pullRequest: z.object({
      state: z.string(),
      headRefOid: Sha,
      baseRefName: z.string(),
      comments: nodesOf(Comment),
      reviewThreads: nodesOf(z.object({ comments: nodesOf(Comment) })),
      commits: nodesOf(
        z.object({
          commit: z.object({ oid: Sha, checkSuites: nodesOf(z.object({ checkRuns: nodesOf(CheckRun) })) }),
        }),
      ),
    }),
  }),
});

export interface Expected {
  number: number;
  defaultBranch: string;
  settingsPath: string;
  /** The artifact branch, as far as that is known before the settings are read, and the pull request's file on it. */
  branch: string;
  statePath: string;
  /** The pull request as the event has it, in the job that is first to write on a new head. */
  pull?: Pull;
}

/**
 * Asks in one GraphQL request for what a job would read in eight REST requests, and gives the client those replies in
 * advance. If it fails, or guessed the branch wrongly, the job makes those requests as usual.
 */
export async function foresee(
  client: Client,
  { number, defaultBranch, settingsPath, branch, statePath, pull }: Expected,
): Promise<void> {
  const variables = {
    number,
    settings: `${defaultBranch}:${settingsPath}`,
    branch: `refs/heads/${branch}`,
    state: `${branch}:${statePath}`,
  };
  const reply = await attempt(() => client.query(templateText('github/foresee.graphql'), variables, Reply));
  if (!reply) return;
  const { settings, state, branch: ref, pullRequest } = reply.repository;
  const foreseeFile = (file: z.infer<typeof File>, path: string, at: string): void => {
    // GraphQL cuts a long file short, and cannot give every encoding.
    if (file && blobId(file.text ?? '') !== file.oid) return;
    const content = Buffer.from(file?.text ?? '').toString('base64');
    client.foresee(`GET /contents/${path}`, { ref: at }, file && { sha: file.oid, content });
    if (file) client.foresee('GET /git/blobs/{file_sha}', { file_sha: file.oid }, { content });
  };
  foreseeFile(settings, settingsPath, defaultBranch);
  foreseeFile(state, statePath, branch);
  client.foresee(`GET /git/ref/heads/${branch}`, {}, ref && { object: { sha: ref.target.oid } });
  if (ref)
    client.foresee(
      'GET /git/commits/{commit_sha}',
      { commit_sha: ref.target.oid },
      { tree: { sha: ref.target.tree.oid } },
    );
  if (pull) {
    const now = {
      ...pull,
      state: pullRequest.state === 'OPEN' ? 'open' : 'closed',
      head: { ...pull.head, sha: pullRequest.headRefOid },
      base: { ...pull.base, ref: pullRequest.baseRefName },
    };
    client.foresee('GET /pulls/{pull_number}', { pull_number: number }, now);
  }

  const isWhole = ({ totalCount, nodes }: { totalCount?: number; nodes: unknown[] }): boolean =>
    totalCount === nodes.length;
  const asRest = ({ fullDatabaseId, line, body, url, author }: z.infer<typeof Comment>): object => ({
    ...{ id: fullDatabaseId, line, body, html_url: url },
    user: author && { login: author.__typename === 'Bot' ? `${author.login}[bot]` : author.login },
  });
  // That ours is absent may be out of date by the time it matters, unless no other job can have written it.
  const { comments, reviewThreads, commits } = pullRequest;
  if (isWhole(comments) && (pull || comments.nodes.some(({ body }) => body.startsWith(REPORT_MARKER))))
    client.foresee(
      'GET /issues/{issue_number}/comments',
      { issue_number: number },
      comments.nodes.map(asRest),
    );
  if (isWhole(reviewThreads))
    client.foresee(
      'GET /pulls/{pull_number}/comments',
      { pull_number: number },
      reviewThreads.nodes.flatMap((thread) => thread.comments.nodes.map(asRest)),
    );
  for (const { commit } of commits.nodes) {
    const runs = commit.checkSuites.nodes.flatMap(({ checkRuns }) => checkRuns.nodes);
    if (!isWhole(commit.checkSuites) || (!pull && runs.length === 0)) continue;
    const check_runs = runs.map(({ databaseId, status, conclusion, title, externalId }) => ({
      id: databaseId,
      status: status.toLowerCase(),
      conclusion: conclusion?.toLowerCase(),
      output: { title },
      external_id: externalId,
    }));
    client.foresee(
      'GET /commits/{ref}/check-runs',
      { ref: commit.oid, check_name: CHECK_NAME, per_page: 100 },
      { check_runs },
    );
  }
}
