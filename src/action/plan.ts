import * as z from 'zod';
import { attempt } from '../base/errors.ts';
import type { Bot } from '../bot/bot.ts';
import { peekStore } from '../bot/files.ts';
import { claim, type Trigger } from '../bot/planning.ts';
import { publish } from '../bot/publish.ts';
import { requestId } from '../bot/requests.ts';
import { shardsOf } from '../bot/shards.ts';
import { type Request, RequestId } from '../bot/state.ts';
import { workloadShardsOf } from '../bot/workloads/shards.ts';
import type { Event } from '../github/event.ts';
import { getPull, isTrusted, mergeBaseOf } from '../github/pulls.ts';
import { numeric } from '../input/lenient.ts';
import { validate } from '../input/validate.ts';
import { count } from '../text/words.ts';
import { matrixOf } from './matrix.ts';
import { filesOf, scanOf, textsOf } from './sources.ts';
import { connect, input, pullOfRun, say, setOutputs, warn, writeSummary } from './step.ts';

export async function plan(event: Event): Promise<void> {
  const bot = await connect(event, pullOfRun(event));
  const { request, state } = await claim(bot, await orderOf(event));
  setOutputs({ request: request?.id });
  const shards = request && !bot.dryRun ? shardsOf(request, bot.config) : [];
  setOutputs({ matrix: matrixOf(shards), shards: shards.length });
  const programs =
    request?.workloads && !bot.dryRun && (await mayRunCode(bot, request))
      ? await atMergeBase(bot, workloadShardsOf(request, bot.config, await peekStore(bot)))
      : [];
  setOutputs({
    'workload-matrix': matrixOf(programs),
    head: programs[0]?.head,
    'merge-base': programs[0]?.base,
  });
  const planned =
    shards.flatMap(({ experiments }) => experiments).length +
    programs.flatMap(({ tasks }) => tasks.filter(({ part }) => part === 0)).length;
  const summary = request
    ? `Planned ${planned} of ${count(request.jobs.length, request.workloads ? 'workload' : 'experiment')} in ${count(shards.length + programs.length, 'job')}.`
    : 'There is nothing to measure: every experiment is settled, in flight or withdrawn.';
  say(summary);
  writeSummary(summary);
  // The comment only gains a link to this run, which is not worth losing the measurement for.
  if (state) await attempt(() => publish(bot, state), warn);
}

/** GitHub is asked again whose code it is: the request is only a file on a branch. */
async function mayRunCode(bot: Bot, { pull }: Request): Promise<boolean> {
  const current = pull && (await getPull(bot.client, pull.number));
  return Boolean(
    current && isTrusted(current, bot.config['trusted-bots']) && current.head.sha === pull?.head,
  );
}

/** If GitHub will not name the merge base, each job looks for it in its own checkout. */
async function atMergeBase<T extends { base: string; head: string }>(bot: Bot, shards: T[]): Promise<T[]> {
  const [first] = shards;
  const base = first && (await attempt(() => mergeBaseOf(bot.client, first.base, first.head), warn));
  return base ? shards.map((shard) => ({ ...shard, base })) : shards;
}

async function orderOf(event: Event): Promise<Trigger> {
  const request = input('request');
  if (request)
    return {
      request: validate(RequestId, request, 'The input request', 'When starting by hand, leave it empty.'),
      pull: pullOfRun(event),
    };
  const number = input('pr')?.replace(/^#/, '');
  const pull =
    number === undefined
      ? undefined
      : validate(
          numeric(z.int().positive()),
          number,
          `The input pr is "${number}"`,
          "Give a pull request's number, or nothing.",
        );
  return {
    id: requestId('run', event.runId),
    pull,
    scan: pull ? undefined : scanOf(await textsOf(await filesOf('scan'))),
  };
}
