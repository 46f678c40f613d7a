import { isDeepStrictEqual } from 'node:util';
import { attempt } from '../base/errors.ts';
import { labelsByReuse } from '../calibration/reuse.ts';
import type { Draft } from '../github/branch.ts';
import { isLive, serves } from '../github/workflows.ts';
import { assess } from '../loop/assess.ts';
import { needsMeasuring } from '../loop/queue.ts';
import { merge, type Store } from '../store/store.ts';
import type { Bot } from './bot.ts';
import {
  extendStore,
  readPull,
  readStore,
  writeBundles,
  writeFlameGraph,
  writePull,
  writeReadme,
} from './files.ts';
import { memoryOf } from './memory.ts';
import type { Proposal } from './proposal.ts';
import { pruneClosed } from './pruning.ts';
import { enqueue, requestId, withoutDeadRuns } from './requests.ts';
import { isCurrent, isSameRevision } from './revision.ts';
import type { RequestProgress } from './state.ts';
import { hasSomethingToSay, isOpen, type PullState, withAnswers } from './state.ts';
import { earlierGains } from './workloads/proposing.ts';
import { isWorkload, workloadAssignments } from './workloads/state.ts';

/** An unreadable store costs a proposal its memory, not its comment. Undefined says that it must not be written to. */
function storeIfReadable(bot: Bot, draft: Draft): Promise<Store | undefined> {
  return attempt(
    () => readStore(draft),
    (message) => bot.warn(`${message} Nothing is suppressed or reused meanwhile.`),
  );
}

function stateOf(bot: Bot, { state, hypotheses, submission }: Proposal, store: Store): PullState {
  return withAnswers({ ...state, ...assess(hypotheses, memoryOf(store, bot.config), submission.heat) }, []);
}

/** The state that recording would give, for a job that may only read. */
export async function preview(bot: Bot, proposal: Proposal): Promise<PullState> {
  return stateOf(bot, proposal, (await storeIfReadable(bot, await bot.branch.open())) ?? []);
}

/** Commits the state, the bundles and a request. Undefined if a newer push has been recorded meanwhile. */
export async function record(
  bot: Bot,
  proposal: Proposal,
): Promise<{ state: PullState; isNewHead: boolean } | undefined> {
  const { number, head } = proposal.state;
  const superseded: RequestProgress[] = [];
  const recorded = await bot.branch.update(
    `Propose experiments for pull request ${number} at ${head.slice(0, 7)}`,
    async (draft) => {
      const previous = await readPull(draft, number);
      const isSame = isSameRevision(previous, proposal.state);
      if (!isSame && !(await isCurrent(bot, proposal.state))) return undefined;
      const known = await storeIfReadable(bot, draft);
      const { traces } = proposal.submission;
      const store = known ? merge(known, traces) : [];
      let state = stateOf(bot, proposal, store);
      if (known && !state.fork)
        extendStore(bot, draft, known, [...traces, ...labelsByReuse(store, state.answers, state.items)]);
      if (previous && isSame) {
        const current = previous.answers.filter(
          ({ experimentId, reused }) => !reused && state.experiments.some(({ id }) => id === experimentId),
        );
        state = await withoutDeadRuns(bot, { ...withAnswers(state, current), tickets: previous.tickets });
        if (
          state.program &&
          previous.program &&
          isDeepStrictEqual(previous.workloads?.findings, state.workloads?.findings)
        )
          state = { ...state, program: previous.program, workloads: previous.workloads };
      } else if (previous && state.workloads) {
        superseded.splice(
          0,
          Infinity,
          ...previous.tickets.filter((ticket) => isOpen(ticket) && ticket.jobs.some(isWorkload)),
        );
        state.workloads = {
          ...state.workloads,
          earlier: await earlierGains(previous, state.items, proposal.submission.read),
        };
      }
      if (!previous && !hasSomethingToSay(state) && !state.program) return { state, isNewHead: true };
      const jobs = needsMeasuring(state);
      for (const wanted of state.dispatch === 'auto' ? [jobs, workloadAssignments(state)] : [])
        state = enqueue(draft, state, requestId(number, head, state.baseRef, wanted), wanted);
      if (!draft.base.commit) writeReadme(draft, store);
      writeBundles(draft, number, proposal.bundles, isSame);
      writeFlameGraph(draft, number, proposal.submission.flame);
      writePull(draft, state, bot.links);
      // Once for each pull request is often enough.
      if (!previous) await pruneClosed(bot, draft, number);
      return { state, isNewHead: !isSame };
    },
  );
  await attempt(() => cancelRuns(bot, superseded), bot.warn);
  return recorded;
}

/** A model's result serves any head, so its run goes on. A workload's is about one commit. */
async function cancelRuns(bot: Bot, tickets: readonly RequestProgress[]): Promise<void> {
  const runs = tickets.length > 0 && !bot.dryRun ? await bot.perf.runs() : [];
  for (const run of runs)
    if (isLive(run) && tickets.some((ticket) => serves(run, ticket))) await bot.perf.cancel(run);
}
