import * as z from 'zod';
import { type Client, hasStatus } from './client.ts';

export const CHECK_NAME = 'hazlab';
const OURS = 'hazlab-verdicts';

export interface Check {
  /** Null while verdicts are awaited. */
  conclusion: 'success' | 'neutral' | 'failure' | null;
  title: string;
  summary: string;
}

const Run = z.object({ id: z.int(), status: z.string(), external_id: z.string().nullish() });

/** Sets our check on a commit. A person's token cannot, and everything else can go on without it. */
export async function setCheck(client: Client, head: string, check: Check): Promise<void> {
  try {
    await writeCheck(client, head, check);
  } catch (error) {
    if (!hasStatus(error, 403) || !(await client.user())) throw error;
    client.warn(
      "The check was not set: GitHub lets only an app write one. Leave github-token out, or give a GitHub App's.",
    );
  }
}

/** A job called "hazlab" has a check of that name too, which is not ours to edit. */
async function writeCheck(
  client: Client,
  head: string,
  { conclusion, title, summary }: Check,
): Promise<void> {
  const reusable = async (): Promise<z.infer<typeof Run> | undefined> => {
    const reply = await client.call(
      'GET /commits/{ref}/check-runs',
      { ref: head, check_name: CHECK_NAME, per_page: 100 },
      z.object({ check_runs: z.array(Run) }),
    );
    const [latest] = reply.check_runs.filter((run) => run.external_id === OURS).sort((a, b) => b.id - a.id);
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
