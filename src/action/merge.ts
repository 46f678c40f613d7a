import { join } from 'node:path';
import * as z from 'zod';
import { SUMMARY_BYTES } from '../bot/comment.ts';
import { accept, RESULT_ARTIFACT, RESULT_FILE, unpack } from '../bot/deliveries.ts';
import { readFlameGraph, readRequest } from '../bot/files.ts';
import { endingOf, mergeResults } from '../bot/merging.ts';
import { publish } from '../bot/publish.ts';
import { RequestId } from '../bot/state.ts';
import { UserError } from '../errors.ts';
import { listArtifacts, upload } from '../github/artifacts.ts';
import { type Check, setCheck } from '../github/checks.ts';
import type { Event } from '../github/event.ts';
import { parseJson } from '../input/json.ts';
import { readText } from '../input/read.ts';
import { validate } from '../input/validate.ts';
import { reportHtml } from '../report/html.ts';
import { BARE_FRAME, reportMarkdown } from '../report/markdown.ts';
import { connect, input, present, setOutputs, warn, writeSummary } from './step.ts';

const SUPERSEDED: Check = {
  conclusion: 'neutral',
  title: 'Superseded',
  summary: 'The pull request moved on before this commit was measured. The results are in the store.',
};

export async function merge(event: Event): Promise<void> {
  const id = validate(
    RequestId,
    input('request'),
    'The input request',
    "Pass the plan job's request output.",
  );
  const bot = await connect(event);
  const request = await readRequest(await bot.branch.open(), id);
  if (!request)
    throw new UserError(
      `There is no request ${id} on ${bot.branch.name}, so no result can be accepted. Requests are kept for 14 days.`,
    );
  const accepted = accept(request, await received(), warn);
  const conclusion = input('conclusion') ?? 'success';
  const { report, state, superseded } = await mergeResults(bot, request, accepted, conclusion);
  if (state) {
    present(bot, state, true);
    setOutputs({ 'comment-url': await publish(bot, state) });
  } else {
    const notices = [
      request.pull &&
        'The results are stored. The pull request has moved on, so its comment is left as it is.',
      endingOf(request, accepted, conclusion).trouble,
    ];
    writeSummary(
      reportMarkdown(
        report,
        { ...BARE_FRAME, notices: notices.flatMap((notice) => notice || []) },
        SUMMARY_BYTES,
      ),
    );
  }
  if (bot.dryRun) return;
  if (superseded && request.pull) await setCheck(bot.client, request.pull.head, SUPERSEDED);
  const flame = state && (await readFlameGraph(await bot.branch.open(), state.number));
  await upload(
    `hazlab-report-${event.runAttempt}`,
    { 'report.html': reportHtml(state ?? report, accepted, flame) },
    warn,
  );
}

/** From this run's artifacts and from the measuring job's outputs. One that is damaged does not cost the others. */
async function received(): Promise<unknown[]> {
  const name = 'The input results';
  const outputs = validate(
    z.record(z.string(), z.string()).nullable(),
    parseJson(input('results') ?? '{}', name),
    name,
    'Pass toJSON(needs.measure.outputs).',
  );
  const artifacts = await orWarn(() => listArtifacts());
  const deliveries: unknown[] = [];
  for (const [key, packed] of Object.entries(outputs ?? {})) {
    if (packed) deliveries.push(...(await orWarn(async () => unpack(packed, `The output ${key}`))));
  }
  for (const artifact of artifacts.filter((each) => each.name.startsWith(RESULT_ARTIFACT))) {
    deliveries.push(
      ...(await orWarn(async () => [
        parseJson(await readText(join(await artifact.download(), RESULT_FILE), warn), artifact.name),
      ])),
    );
  }
  return deliveries;
}

async function orWarn<T>(read: () => Promise<T[]>): Promise<T[]> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    warn(`A result was refused: ${error.message}`);
    return [];
  }
}
