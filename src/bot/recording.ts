import { assess } from '../assessment/assess.ts';
import { needsMeasuring } from '../assessment/queue.ts';
import { attempt } from '../base/errors.ts';
import { labelsByReuse } from '../calibration/reuse.ts';
import type { Draft } from '../github/branch.ts';
import { failureOn } from '../github/checks.ts';
import { isLive, serves } from '../github/workflows.ts';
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
import { hasSomethingToSay } from './gate.ts';
import { memoryOf } from './memory.ts';
import type { Proposal, Submission } from './proposal.ts';
import { pruneClosed } from './pruning.ts';
import { enqueue, requestId, withoutDeadRuns } from './requests.ts';
import { afterRescan, asksWorkloads } from './rescan.ts';
import { isCurrent, isSameRevision } from './revision.ts';
import { isOpen, type PullState, type RequestProgress, withAnswers } from './state.ts';
import { earlierGains } from './workloads/proposing.ts';
import { workloadAssignments } from './workloads/state.ts';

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
  let superseded: RequestProgress[] = [];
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
      let asksAnew = false;
      if (previous?.head === head) {
        ({ state, asksAnew } = afterRescan(previous, state));
        state = await withoutDeadRuns(bot, state);
      } else state = await asNewHead(bot, state, previous, proposal.submission);
      const isObsolete = (ticket: RequestProgress): boolean =>
        isOpen(ticket) && asksWorkloads(ticket) && (asksAnew || previous?.head !== head);
      superseded = previous?.tickets.filter(isObsolete) ?? [];
      if (!previous && !hasSomethingToSay(state) && !state.program) return { state, isNewHead: true };
      if (state.dispatch === 'auto') {
        const [models, workloads] = [needsMeasuring(state), workloadAssignments(state)];
        // A new question needs a new id, even if it was once asked before.
        const round = asksAnew ? [previous?.tickets.map(({ id }) => id), state.baseRef] : [];
        state = enqueue(draft, state, requestId(number, head, models), models);
        const earlier = state.tickets.findLast((ticket) => asksWorkloads(ticket) && !ticket.remeasure);
        const id = earlier && !asksAnew ? earlier.id : requestId(number, head, workloads, ...round);
        state = enqueue(draft, state, id, workloads);
      }
      if (!draft.base.commit) writeReadme(draft, store);
      writeBundles(draft, number, proposal.bundles, previous?.head === head);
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

/** A commit may have been checked before, as when a pull request is reopened or pushed back to it. */
async function asNewHead(
  { client, config }: Bot,
  state: PullState,
  previous: PullState | undefined,
  { read }: Submission,
): Promise<PullState> {
  const inherited = config['fail-on'] === 'never' ? undefined : await failureOn(client, state.head);
  if (!previous || !state.workloads) return { ...state, inherited };
  const earlier = await earlierGains(previous, state.items, read);
  const accepted = previous.workloads?.accepted ?? [];
  return { ...state, inherited, workloads: { ...state.workloads, earlier, accepted } };
}

/** A model's result serves any head, so its run goes on. A workload's is about one commit. */
async function cancelRuns(bot: Bot, tickets: readonly RequestProgress[]): Promise<void> {
  const runs = tickets.length > 0 && !bot.dryRun ? await bot.perf.runs() : [];
  for (const run of runs)
    if (isLive(run) && tickets.some((ticket) => serves(run, ticket))) await bot.perf.cancel(run);
}
