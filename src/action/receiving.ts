import { join } from 'node:path';
import * as z from 'zod';
import { groupsBy } from '../base/collections.ts';
import { attempt } from '../base/errors.ts';
import { RESULT_ARTIFACT, RESULT_FILE } from '../bot/deliveries.ts';
import { type Artifact, listArtifacts } from '../github/artifacts.ts';
import { parseJson } from '../input/json.ts';
import { unpack } from '../input/packed.ts';
import { readText } from '../input/read.ts';
import { validate } from '../input/validate.ts';
import { input, warn } from './step.ts';

export interface Received {
  deliveries: unknown[];
  /** Why some could not be fetched. Unlike a damaged result, another try may mend that. */
  outage?: string;
}

/** Re-running a job keeps the artifacts of its earlier attempts. Each result's name has the attempt, then what it is of. */
function latestResults(artifacts: readonly Artifact[]): Artifact[] {
  const results = artifacts.flatMap((artifact) => {
    const [, number = 0, subject] =
      new RegExp(`^${RESULT_ARTIFACT}(?:(\\d+)-)?(.+)$`).exec(artifact.name) ?? [];
    return subject ? [{ artifact, number: Number(number), subject }] : [];
  });
  return groupsBy(results, ({ subject }) => subject).map(
    (attempts) => attempts.reduce((a, b) => (b.number > a.number ? b : a)).artifact,
  );
}

/** From this run's artifacts and from the measuring job's outputs. One that is damaged does not cost the others. */
export async function receive(): Promise<Received> {
  const name = 'The input results';
  const outputs = validate(
    z.record(z.string(), z.string()).nullable(),
    parseJson(input('results') ?? '{}', name),
    name,
    'Pass toJSON(needs.measure.outputs).',
  );
  const received: Received = { deliveries: [] };
  const fetch = <T>(request: () => Promise<T>): Promise<T | undefined> =>
    attempt(request, (message) => {
      warn(message);
      received.outage = message;
    });
  const read = async (parse: () => Promise<unknown[]>): Promise<void> => {
    received.deliveries.push(
      ...((await attempt(parse, (message) => warn(`A result was refused: ${message}`))) ?? []),
    );
  };
  for (const [key, packed] of Object.entries(outputs ?? {})) {
    if (packed) await read(async () => unpack(packed, `The output ${key}`));
  }
  for (const artifact of latestResults((await fetch(listArtifacts)) ?? [])) {
    const directory = await fetch(artifact.download);
    if (directory)
      await read(async () => [parseJson(await readText(join(directory, RESULT_FILE), warn), artifact.name)]);
  }
  return received;
}
