import * as z from 'zod';
import { groupBy, groupsBy } from '../base/collections.ts';
import { validate } from '../input/validate.ts';
import { RunnableExperiment } from '../models/experiment.ts';
import { type Config, MAX_SHARDS } from '../settings/config.ts';
import { type Request, RequestId } from './state.ts';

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

/** A measuring job's place in its run. */
export interface Seat {
  request: string;
  index: number;
  shards: number;
  runner: string;
}

/**
 * Deals each runner's tasks to its machines in turn, so that each starts with the most urgent. `tasksOf` is given the
 * ids that were asked of one kind of runner, and the number of its machines.
 */
export function deal<T>(
  request: Request,
  config: Config,
  tasksOf: (ids: string[], machines: number) => T[],
): [Seat, T[]][] {
  // The default branch's list, not the request's, decides which machines may be used.
  const queues = groupBy(
    request.jobs.filter((job) => config.runners.includes(job.runner)),
    ({ runner }) => runner,
  );
  const machines = Math.min(config.shards, Math.floor(MAX_SHARDS / Math.max(1, queues.size)));
  const hands = [...queues].flatMap(([runner, jobs]) => {
    const tasks = tasksOf(
      jobs.map(({ experimentId }) => experimentId),
      machines,
    );
    return groupsBy(tasks.entries(), ([position]) => position % machines).map((hand) => ({
      runner,
      tasks: hand.map(([, task]) => task),
    }));
  });
  return hands.map(({ runner, tasks }, index) => [
    { request: request.id, index, shards: hands.length, runner },
    tasks,
  ]);
}

export function shardsOf(request: Request, config: Config): Shard[] {
  if (request.workloads) return [];
  const budget = Math.min(config.budget, config['time-budget']);
  const depth = Math.min(
    MOST_EXPERIMENTS,
    Math.max(1, Math.floor(config['time-budget'] / (budget + OVERHEAD_SECONDS))),
  );
  return deal(request, config, (ids, machines) =>
    ids.slice(0, machines * depth).map((id) => request.experiments.find((each) => each.id === id)),
  ).map(([seat, experiments]) =>
    validate(
      Shard,
      { ...seat, budget, gateSize: request.gateSize, experiments },
      `Request ${request.id}`,
      'Use one release of hazlab in every workflow, then push again.',
    ),
  );
}
