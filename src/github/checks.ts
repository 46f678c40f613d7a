import * as z from 'zod';
import type { Client } from './client.ts';

export const CHECK_NAME = 'hazlab';
const OURS = 'hazlab-verdicts';

export interface Check {
  /** Null while verdicts are awaited. */
  conclusion: 'success' | 'neutral' | 'failure' | null;
  title: string;
  summary: string;
}

const Run = z.object({ id: z.int(), status: z.string(), external_id: z.string().nullish() });

/** Sets our check on a commit. A job called "hazlab" has a check of that name too, which is not ours to edit. */
export async function setCheck(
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
