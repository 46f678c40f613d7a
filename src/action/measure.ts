import { type Delivery, fitting, pack, RESULT_ARTIFACT, RESULT_FILE } from '../bot/deliveries.ts';
import { Shard } from '../bot/shards.ts';
import { UserError } from '../errors.ts';
import { writeBundle } from '../experiment/bundle-disk.ts';
import { scratchDirectory, upload } from '../github/artifacts.ts';
import type { Event } from '../github/event.ts';
import { parseJson } from '../input/json.ts';
import { validate } from '../input/validate.ts';
import { Measurement } from '../measure/measurement.ts';
import { Session } from '../measure/session.ts';
import { interruption } from '../process.ts';
import { resultText } from '../report/terminal.ts';
import { count } from '../words.ts';
import { input, isDryRun, say, setOutputs, warn } from './step.ts';

/** Runs on the self-hosted runner. It has no use for a token or a checkout: it renders the bundles from its own templates. */
export async function measure(event: Event): Promise<void> {
  const name = 'The input shard';
  const shard = validate(
    Shard,
    parseJson(input('shard') ?? '', name),
    name,
    "Pass the plan job's matrix.shard, with one release of hazlab in both jobs.",
  );
  if (isDryRun())
    return say(`This is a dry run: ${count(shard.experiments.length, 'experiment')} would be measured.`);
  const directory = scratchDirectory();
  const signal = interruption();
  const progress = {
    waiting: (): void => say('Another measurement is running on this host. Waiting for it.'),
    building: (): void => {},
    pair: (): void => {},
  };
  const undelivered: Delivery[] = [];
  let failures = 0;
  try {
    await Session.open(
      {
        budgetSeconds: shard.budget,
        gateSize: shard.gateSize,
        cores: input('cores'),
        counters: true,
        signal,
        progress,
      },
      async (session) => {
        for (const experiment of shard.experiments) {
          const bundle = writeBundle(directory, { experiment, hypotheses: [] }, 'generic');
          if (!bundle) continue;
          const result = await session.measure(bundle);
          for (const line of resultText(result, false).split('\n')) say(line);
          failures += Number(result.verdict === 'error');
          // Delivered one by one, so that a job that is cancelled or dies keeps what it measured.
          const delivery = {
            request: shard.request,
            runner: shard.runner,
            measurement: Measurement.parse(result),
          };
          if (
            await upload(
              `${RESULT_ARTIFACT}${event.runAttempt}-${shard.index}-${experiment.id}`,
              { [RESULT_FILE]: JSON.stringify(delivery) },
              warn,
            )
          )
            continue;
          undelivered.push(delivery);
          const kept = fitting(undelivered, shard.shards);
          if (kept.length < undelivered.length)
            warn(
              `Without artifacts, only ${kept.length} of ${undelivered.length} results fit this job's output. Lower time-budget.`,
            );
          setOutputs({ [`shard-${shard.index}`]: pack(kept) });
        }
      },
    );
  } catch (error) {
    throw signal.aborted ? new UserError('The job was cancelled. What it measured is kept.') : error;
  }
  if (failures > 0)
    throw new UserError(
      `${count(failures, 'experiment')} failed to build or run. \`hazlab doctor\` checks this runner.`,
    );
}
