import { join } from 'node:path';
import * as z from 'zod';
import { accept, RESULT_ARTIFACT, RESULT_FILE, unpack } from '../bot/deliveries.ts';
import { readRequest } from '../bot/files.ts';
import { endingOf, mergeResults } from '../bot/merging.ts';
import { publish } from '../bot/publish.ts';
import { RequestId } from '../bot/state.ts';
import { UserError } from '../errors.ts';
import { download } from '../github/artifacts.ts';
import type { Event } from '../github/event.ts';
import { parseJson } from '../input/json.ts';
import { readText } from '../input/read.ts';
import { validate } from '../input/validate.ts';
import { markdown } from '../report/escape.ts';
import { effectOf } from '../report/phrases.ts';
import { connect, input, present, setOutputs, warn, writeSummary } from './step.ts';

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
  const { state } = await mergeResults(bot, request, accepted, conclusion);
  if (state) {
    present(bot, state, true);
    setOutputs({ 'comment-url': await publish(bot, state) });
    return;
  }
  const lines = accepted.map(
    ({ result }) =>
      `- \`${result.experimentId}\` on ${markdown(result.host.cpuFamily)}: **${result.verdict}**, ${effectOf(result.effect)}`,
  );
  const why = request.pull ? 'The pull request has moved on, so its comment is left as it is.' : '';
  writeSummary(
    [
      '### hazlab: results stored',
      why,
      endingOf(request, accepted, conclusion).trouble ?? '',
      lines.join('\n'),
    ].join('\n\n'),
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
  const readers = [
    ...Object.entries(outputs ?? {})
      .filter(([, packed]) => packed)
      .map(
        ([key, packed]) =>
          async () =>
            unpack(packed, `The output ${key}`),
      ),
    ...(await download((each) => each.startsWith(RESULT_ARTIFACT))).map((directory) => async () => [
      parseJson(await readText(join(directory, RESULT_FILE), warn), RESULT_FILE),
    ]),
  ];
  const deliveries: unknown[] = [];
  for (const read of readers) {
    try {
      deliveries.push(...(await read()));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      warn(`A result was refused: ${error.message}`);
    }
  }
  return deliveries;
}
