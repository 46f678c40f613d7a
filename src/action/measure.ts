import { UserError } from '../base/errors.ts';
import { Shard } from '../bot/shards.ts';
import { scratchDirectory } from '../github/artifacts.ts';
import type { Event } from '../github/event.ts';
import { writeBundle } from '../models/bundle-disk.ts';
import { measureBundles } from '../models/bundle-run.ts';
import { Measurement } from '../models/measurement.ts';
import type { Result } from '../models/result.ts';
import { interruption } from '../os/process.ts';
import { resultText } from '../report/result.ts';
import { count } from '../text/words.ts';
import { Courier, LOG_PROGRESS } from './courier.ts';
import { shardInput } from './matrix.ts';
import { input, isDryRun, say } from './step.ts';

/** Runs on the self-hosted runner. It has no use for a token or a checkout: it renders the bundles from its own templates. */
export async function measure(event: Event): Promise<void> {
  const shard = shardInput(
    Shard,
    "Pass the plan job's matrix.shard, with one release of hazlab in both jobs.",
  );
  if (isDryRun())
    return say(`This is a dry run: ${count(shard.experiments.length, 'experiment')} would be measured.`);
  const directory = scratchDirectory();
  const signal = interruption();
  const courier = new Courier(shard, event.runAttempt);
  let failures = 0;
  const deliver = async (result: Result): Promise<void> => {
    for (const line of resultText(result, false).split('\n')) say(line);
    failures += Number(result.verdict === 'error');
    const delivery = { request: shard.request, runner: shard.runner, measurement: Measurement.parse(result) };
    await courier.deliver(result.experimentId, delivery);
  };
  const bundles = shard.experiments.flatMap(
    (experiment) => writeBundle(directory, { experiment, hypotheses: [] }, 'generic') ?? [],
  );
  const { budget: budgetSeconds, gateSize } = shard;
  try {
    await measureBundles(
      bundles,
      { budgetSeconds, gateSize, cores: input('cores'), counters: true, signal, progress: LOG_PROGRESS },
      deliver,
    );
  } catch (error) {
    throw signal.aborted ? new UserError('The job was cancelled. What it measured is kept.') : error;
  }
  if (failures > 0)
    throw new UserError(
      `${count(failures, 'experiment')} failed to build or run. \`hazlab doctor\` checks this runner.`,
    );
}
