import { attempt } from '../base/errors.ts';
import type { Draft } from '../github/branch.ts';
import { getPull, openPulls } from '../github/pulls.ts';
import { isLive, serves } from '../github/workflows.ts';
import type { Bot } from './bot.ts';
import { readPull, removePull, trackedPulls, writeBundles } from './files.ts';
import { publish } from './publish.ts';
import { isOpen, type PullState, withOpenTicketsCancelled } from './state.ts';

/** A missed "closed" event is made up for by later runs, a few at a time. */
const PRUNED_AT_ONCE = 3;

export async function pruneClosed(bot: Bot, draft: Draft, current: number): Promise<void> {
  const others = trackedPulls(draft).filter((number) => number !== current);
  if (others.length === 0) return;
  // Listed after the draft was read, so a pull request that the draft has and the list lacks is closed, not new.
  const open = new Set((await openPulls(bot.client)).map(({ number }) => number));
  for (const number of others.filter((each) => !open.has(each)).slice(0, PRUNED_AT_ONCE)) {
    if ((await getPull(bot.client, number)).state === 'closed') await prune(bot, draft, number);
  }
}

/** Prunes a closed pull request. Its comment and check would otherwise wait for ever for a run that is gone. */
export async function forget(bot: Bot, number: number): Promise<void> {
  const last = await bot.branch.update(`Prune the bundles of pull request ${number}`, (draft) =>
    prune(bot, draft, number),
  );
  if (last?.tickets.some(isOpen))
    await publish(
      bot,
      withOpenTicketsCancelled(last, 'The pull request was closed before its measurement ended.'),
    );
}

/** Returns the state that it removed. That stays while a run is under way, so that a merged change still gets its verdicts. */
async function prune(bot: Bot, draft: Draft, number: number): Promise<PullState | undefined> {
  writeBundles(draft, number, {});
  // One that cannot be read goes too, or it would fail every other pull request's job.
  const state = await attempt(() => readPull(draft, number), bot.warn);
  const open = state?.tickets.filter(isOpen) ?? [];
  const runs = open.length > 0 ? await bot.perf.runs() : [];
  if (runs.some((run) => isLive(run) && open.some((ticket) => serves(run, ticket)))) return undefined;
  removePull(draft, number);
  return state;
}
