import { fitting, RESULT_ARTIFACT, RESULT_FILE } from '../bot/deliveries.ts';
import { upload } from '../github/artifacts.ts';
import { pack } from '../input/packed.ts';
import type { Progress } from '../measure/session.ts';
import { say, setOutputs, warn } from './step.ts';

/** Gets a measuring job's results to the merge job one by one, so that a job that is cancelled or dies keeps what it measured. */
export class Courier {
  private readonly undelivered: object[] = [];

  constructor(
    private readonly shard: { index: number; shards: number },
    private readonly attempt: number,
  ) {}

  async deliver(name: string, delivery: object): Promise<void> {
    const { index, shards } = this.shard;
    const artifact = `${RESULT_ARTIFACT}${this.attempt}-${index}-${name}`;
    if (await upload(artifact, { [RESULT_FILE]: JSON.stringify(delivery) }, warn)) return;
    this.undelivered.push(delivery);
    const kept = fitting(this.undelivered, shards);
    if (kept.length < this.undelivered.length)
      warn(
        `Without artifacts, only ${kept.length} of ${this.undelivered.length} results fit this job's output. Lower time-budget.`,
      );
    setOutputs({ [`shard-${index}`]: pack(kept) });
  }
}

export const LOG_PROGRESS: Progress = {
  waiting: () => say('Another measurement is running on this host. Waiting for it.'),
  building() {},
  step: say,
  pair() {},
};
