import * as z from 'zod';
import { groupBy } from '../base/collections.ts';
import { validate } from '../input/validate.ts';
import { RunnableExperiment } from '../kinds/model/experiment.ts';
import { type Config, MAX_SHARDS } from '../settings/config.ts';
import { type Request, RequestId } from './state.ts';
import { isWorkload } from './workloads/state.ts';

/** A job uploads an artifact for each, and may upload 500. */
const MOST_EXPERIMENTS = 400;

/** All that a self-hosted runner is told. It holds no text from a scan or a pull request. */
export const Shard = z.strictObject({
  request: RequestId,
  index: z
    .int()
    .min(0)
    .max(MAX_SHARDS - 1),
  /** How many the run has. */
  shards: z.int().min(1).max(MAX_SHARDS),
  runner: z.string().regex(/^[\w., -]{1,1024}$/),
  budget: z.number().min(0.1).max(3600),
  gateSize: z.int().min(1).max(1e6),
  experiments: z.array(RunnableExperiment).max(MOST_EXPERIMENTS),
});
export type Shard = z.infer<typeof Shard>;

/** Allowed for building an experiment and counting its events. */
const OVERHEAD_SECONDS = 3;

/** Deals each runner's experiments to its shards in turn, so that each starts with the most urgent. */
export function shardsOf(request: Request, config: Config): Shard[] {
  // The default branch's list, not the request's, decides which machines may be used.
  const queues = [
    ...groupBy(
      request.jobs.filter((job) => config.runners.includes(job.runner) && !isWorkload(job)),
      ({ runner }) => runner,
    ),
  ];
  const width = Math.min(config.shards, Math.floor(MAX_SHARDS / Math.max(1, queues.length)));
  const budget = Math.min(config.budget, config['time-budget']);
  const depth = Math.min(
    MOST_EXPERIMENTS,
    Math.max(1, Math.floor(config['time-budget'] / (budget + OVERHEAD_SECONDS))),
  );
  const hands = queues.flatMap(([runner, jobs]) =>
    [...groupBy(jobs.slice(0, width * depth).entries(), ([position]) => position % width).values()].map(
      (hand) => ({
        runner,
        experiments: hand.map(([, job]) => request.experiments.find(({ id }) => id === job.experimentId)),
      }),
    ),
  );
  return hands.map((hand, index) =>
    validate(
      Shard,
      { request: request.id, index, shards: hands.length, budget, gateSize: request.gateSize, ...hand },
      `Request ${request.id}`,
      'Use one release of hazlab in every workflow, then push again.',
    ),
  );
}
