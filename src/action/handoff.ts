import { join } from 'node:path';
import * as z from 'zod';
import { UserError } from '../base/errors.ts';
import type { Bot } from '../bot/bot.ts';
import { listArtifacts, upload } from '../github/artifacts.ts';
import type { Event } from '../github/event.ts';
import { getPull, openPulls, type Pull } from '../github/pulls.ts';
import { parseJson } from '../input/json.ts';
import { readText } from '../input/read.ts';
import { validate } from '../input/validate.ts';
import { say, warn } from './step.ts';

const ARTIFACT = 'hazlab-scan';
const FILE = 'handoff.json';

const Texts = z.array(z.object({ name: z.string().max(255), text: z.string() })).max(1000);

/** What a read-only run leaves for workflow_run. A fork wrote it, so it holds data only: no setting and no label. */
const Handoff = z.object({
  pull: z.int(),
  /** Empty if the scan failed. */
  scans: Texts,
  /** There is no scanner, so none has failed. */
  scanless: z.boolean().optional(),
  baselines: Texts,
  heat: z.array(z.tuple([z.string().max(200), z.number().min(0).max(1)])).optional(),
});
export type Handoff = z.infer<typeof Handoff>;

export async function handOff(handoff: Handoff, attempt: number): Promise<void> {
  if (await upload(`${ARTIFACT}-${attempt}`, { [FILE]: JSON.stringify(handoff) }, warn)) {
    say("This run's token is read-only, so the workflow_run job will post the comment.");
  } else
    warn(
      "This run's token is read-only and it has no artifact to hand on, so the report is in the job summary alone.",
    );
}

/** The handoff of the run that has just completed, with the pull request that GitHub itself ties that run to. */
export async function takeOver(
  bot: Bot,
  run: NonNullable<Event['workflow_run']>,
): Promise<{ handoff: Handoff; pull: Pull } | undefined> {
  if (run.event !== 'pull_request') return undefined;
  const artifacts = await listArtifacts({ ...bot.client.connection, runId: run.id });
  const directory = await artifacts.find(({ name }) => name === `${ARTIFACT}-${run.run_attempt}`)?.download();
  if (!directory) return undefined;
  const name = `The artifact ${ARTIFACT}`;
  const handoff = validate(
    Handoff,
    parseJson(await readText(join(directory, FILE), warn), name),
    name,
    'Use one release of hazlab in every workflow.',
  );
  // The event lists no pull requests for a fork, so they are matched on the head commit and its repository.
  const candidates = (await openPulls(bot.client)).filter(
    ({ head }) => head.sha === run.head_sha && head.repo?.full_name === run.head_repository?.full_name,
  );
  if (candidates.length === 0) return undefined;
  if (!candidates.some(({ number }) => number === handoff.pull)) {
    throw new UserError(
      `${name} claims to be for #${handoff.pull}, whose head is not ${run.head_sha.slice(0, 7)}. It is ignored.`,
    );
  }
  return { handoff, pull: await getPull(bot.client, handoff.pull) };
}
