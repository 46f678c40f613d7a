import { type Assignment, isAmong } from '../assessment/queue.ts';
import { recordOf } from '../assessment/record.ts';
import type { Report } from '../assessment/report.ts';
import { attempt, messageOf, UserError } from '../base/errors.ts';
import { statsByRule } from '../calibration/rates.ts';
import { count } from '../text/words.ts';
import type { Bot } from './bot.ts';
import type { Outcome } from './deliveries.ts';
import { addBundles, extendStore, readPull, readStore, writePull } from './files.ts';
import { isStillFailed } from './gate.ts';
import { amend } from './requests.ts';
import { type PullState, type Request, type RequestProgress, withTicket } from './state.ts';

export interface Merged {
  /** This run's own results, whatever has become of the pull request. */
  report: Report;
  /** Absent if the request has no pull request, or is for an old head. */
  state?: PullState;
  /** Its head is no longer the pull request's, so nothing else will complete that commit's check. */
  superseded: boolean;
  /** Why the store does not have the results. The pull request has them all the same. */
  unstored?: string;
}

export type Ending = Pick<RequestProgress, 'status' | 'trouble'>;

/** Earlier releases recorded only that a request had finished. */
function deliveredBy({ status, jobs, delivered }: RequestProgress): Assignment[] {
  return delivered ?? (status === 'finished' ? jobs : []);
}

/** How a run ended, from what it delivered, the `result` of its measuring job, and any failure to fetch its results. */
export function endingOf(
  { jobs, workloads }: Request,
  { delivered, explainsFailure }: Outcome,
  conclusion: string,
  outage?: string,
): Ending {
  const done = jobs.filter((job) => isAmong(delivered, job)).length;
  const isWhole = done === jobs.length;
  // A workload delivers in steps, so it may have been cut short after the first.
  const endedWell = !outage && (conclusion === 'success' || (conclusion === 'failure' && explainsFailure));
  if (isWhole && (endedWell || !workloads)) return { status: 'finished', trouble: null };
  const measured = isWhole
    ? 'a part of its work'
    : `${done} of ${count(jobs.length, workloads ? 'workload' : 'experiment')}`;
  const kept = done > 0 ? ' Those results are kept.' : '';
  if (outage) return { status: 'failed', trouble: `Only ${measured} reached the merge job. ${outage}` };
  if (conclusion === 'cancelled')
    return { status: 'cancelled', trouble: `The run was cancelled after ${measured}.${kept}` };
  if (conclusion !== 'success')
    return { status: 'failed', trouble: `The run failed after ${measured}.${kept}` };
  return {
    status: 'finished',
    trouble: `The run delivered ${measured}; the rest did not fit the time budget, or their results did not arrive whole.`,
  };
}

function notStored(cause: string): string {
  return `The results could not be stored: ${cause} The run keeps them: re-run its merge job afterwards.`;
}

/** Adds the labels to the store and the verdicts to the pull request, in one commit. Doing it twice changes nothing. */
export async function mergeResults(
  bot: Bot,
  request: Request,
  outcome: Outcome,
  ending: Ending,
): Promise<Merged> {
  const { items, experiments, pull, id } = request;
  const { answers } = recordOf(items, outcome.results);
  const message = `Merge ${count(outcome.delivered.length, 'result')} of request ${id}`;
  try {
    return await bot.branch.update(message, async (draft) => {
      let unstored: string | undefined;
      const store = await attempt(
        async () => extendStore(bot, draft, await readStore(draft), outcome.observations),
        (cause) => {
          unstored = notStored(cause);
        },
      );
      const before = pull ? await readPull(draft, pull.number) : undefined;
      const rules = store ? statsByRule(store) : (before?.rules ?? {});
      const report = { items, experiments, answers, rules, unsound: [], unsupported: [] };
      const position = before?.tickets.findIndex((ticket) => ticket.id === id) ?? -1;
      if (!before || position < 0) return { report, superseded: before?.head !== pull?.head, unstored };
      // A re-run of this job must not put its verdicts back over those of a later request.
      const [own = [], ...later] = before.tickets.slice(position).map(deliveredBy);
      const fresh = outcome.delivered.filter((job) => !isAmong(later.flat(), job));
      // Nor may a re-run that fetches less forget what it has merged, which an earlier request could then replace.
      const delivered = [...own, ...outcome.delivered.filter((job) => !isAmong(own, job))];
      const ended = withTicket(before, id, {
        ...(unstored ? { status: 'failed', trouble: unstored } : ending),
        runUrl: bot.runUrl,
        delivered,
      });
      const state = { ...outcome.into(ended, fresh), rules };
      if (!isStillFailed(state)) delete state.inherited;
      addBundles(draft, state.number, outcome.bundles);
      writePull(draft, state, bot.links);
      return { report, state, superseded: false, unstored };
    });
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const trouble = notStored(messageOf(error));
    await reportTrouble(bot, request, trouble).catch((also) => bot.warn(messageOf(also)));
    throw new UserError(trouble);
  }
}

async function reportTrouble(bot: Bot, { id, pull }: Request, trouble: string): Promise<void> {
  const failed = (state: PullState): PullState =>
    withTicket(state, id, { status: 'failed', trouble, runUrl: bot.runUrl });
  if (pull) await amend(bot, pull, `Note a failed merge for pull request ${pull.number}`, failed);
}
