import * as z from 'zod';
import { clip } from '../text/words.ts';
import { type Client, hasStatus } from './client.ts';

export const CHECK_NAME = 'hazlab';
const OURS = 'hazlab-verdicts';

export interface Check {
  /** Null while verdicts are awaited. */
  conclusion: 'success' | 'neutral' | 'failure' | null;
  title: string;
  summary: string;
}

const Run = z.object({
  id: z.int(),
  status: z.string(),
  conclusion: z.string().nullish(),
  external_id: z.string().nullish(),
  output: z.object({ title: z.string().nullish() }).nullish(),
});
type Run = z.infer<typeof Run>;

/** A job called "hazlab" has a check of that name too, which is not ours. */
async function latestCheck(client: Client, head: string): Promise<Run | undefined> {
  const reply = await client.call(
    'GET /commits/{ref}/check-runs',
    { ref: head, check_name: CHECK_NAME, per_page: 100 },
    z.object({ check_runs: z.array(Run) }),
  );
  return reply.check_runs.filter((run) => run.external_id === OURS).sort((a, b) => b.id - a.id)[0];
}

/** The title of our check on a commit, if it stands as a failure. */
export async function failureOn(client: Client, head: string): Promise<string | undefined> {
  const latest = await latestCheck(client, head).catch((error) => {
    if (!hasStatus(error, 403, 404, 422)) throw error;
  });
  return latest?.conclusion === 'failure' ? (latest.output?.title ?? 'It failed') : undefined;
}

/**
 * Sets our check on a commit, and a commit status of the same name. The check has the report, but the merge box can
 * lose sight of it, and a person's token cannot write one. Either is set even if the other is refused.
 */
export async function setCheck(client: Client, head: string, check: Check, url?: string): Promise<void> {
  const [written] = await Promise.allSettled([writeCheck(client, head, check)]);
  await writeStatus(client, head, check, url);
  if (written.status === 'fulfilled') return;
  if (!hasStatus(written.reason, 403) || !(await client.user())) throw written.reason;
  client.warn(
    'The check was not set: GitHub lets only an app write one. Require the commit status instead, or leave github-token out.',
  );
}

async function writeStatus(
  client: Client,
  sha: string,
  { conclusion, title }: Check,
  url: string | undefined,
): Promise<void> {
  const state = conclusion === null ? 'pending' : conclusion === 'failure' ? 'failure' : 'success';
  // GitHub refuses a description that is longer, or that has a character beyond the first plane.
  const description = clip(title.replace(/[\u{10000}-\u{10ffff}]/gu, '?'), 140);
  try {
    await client.call(
      'POST /statuses/{sha}',
      { sha, state, context: CHECK_NAME, description, target_url: url },
      z.unknown(),
    );
  } catch (error) {
    if (!hasStatus(error, 403, 404)) throw error;
    client.notice(
      'No commit status was set, so a required hazlab check can vanish from the merge box. `hazlab init --update` adds `statuses: write` to the workflows.',
    );
  }
}

async function writeCheck(
  client: Client,
  head: string,
  { conclusion, title, summary }: Check,
): Promise<void> {
  const reusable = async (): Promise<Run | undefined> => {
    const latest = await latestCheck(client, head);
    // A completed check cannot be reopened; a new one supersedes it.
    return conclusion || latest?.status !== 'completed' ? latest : undefined;
  };
  const fields = {
    ...(conclusion ? { status: 'completed', conclusion } : { status: 'in_progress' }),
    output: { title: title.slice(0, 255), summary },
  };
  const existing = await reusable();
  if (existing)
    await client.call('PATCH /check-runs/{check_run_id}', { check_run_id: existing.id, ...fields }, Run);
  else
    await client.once(
      'POST /check-runs',
      { name: CHECK_NAME, head_sha: head, external_id: OURS, ...fields },
      Run,
      reusable,
    );
}
