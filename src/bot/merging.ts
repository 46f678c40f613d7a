import { messageOf, UserError } from '../base/errors.ts';
import { statsByRule } from '../calibration/rates.ts';
import { isSameAssignment } from '../loop/queue.ts';
import type { RunnerResult } from '../loop/record.ts';
import { recordOf } from '../loop/record.ts';
import type { Report } from '../loop/report.ts';
import { count } from '../text/words.ts';
import type { Bot } from './bot.ts';
import { extendStore, readPull, readStore, writePull } from './files.ts';
import { publish } from './publish.ts';
import { amend } from './requests.ts';
import { type PullState, type Request, type RequestProgress, withAnswers, withTicket } from './state.ts';

export interface Merged {
  /** This run's own results, whatever has become of the pull request. */
  report: Report;
  /** Absent if the request has no pull request, or is for an old head. */
  state?: PullState;
  /** Its head is no longer the pull request's, so nothing else will complete that commit's check. */
  superseded: boolean;
}

export type Ending = Pick<RequestProgress, 'status' | 'trouble'>;

/** How a run ended, from what it delivered, the `result` of its measuring job, and any failure to fetch its results. */
export function endingOf(
  request: Request,
  accepted: readonly RunnerResult[],
  conclusion: string,
  outage?: string,
): Ending {
  const delivered = request.jobs.filter((job) =>
    accepted.some(({ runner, result }) =>
      isSameAssignment(job, { runner, experimentId: result.experimentId }),
    ),
  );
  if (delivered.length === request.jobs.length) return { status: 'finished', trouble: null };
  const measured = `${delivered.length} of ${count(request.jobs.length, 'experiment')}`;
  const kept = delivered.length > 0 ? ' Those results are kept.' : '';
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

/** Adds the labels to the store and the answers to the pull request, in one commit. Doing it twice changes nothing. */
export async function mergeResults(
  bot: Bot,
  request: Request,
  accepted: readonly RunnerResult[],
  ending: Ending,
): Promise<Merged> {
  const { observations, answers } = recordOf(request.items, accepted);
  try {
    return await bot.branch.update(
      `Merge ${count(accepted.length, 'result')} of request ${request.id}`,
      async (draft) => {
        const store = extendStore(bot, draft, await readStore(draft), observations);
        const before = request.pull ? await readPull(draft, request.pull.number) : undefined;
        const position = before?.tickets.findIndex(({ id }) => id === request.id) ?? -1;
        const rules = statsByRule(store);
        const report = {
          items: request.items,
          experiments: request.experiments,
          answers,
          rules,
          unsound: [],
          unsupported: [],
        };
        if (!before || position < 0) return { report, superseded: before?.head !== request.pull?.head };
        // A re-run of this job must not put its answers back over those of a later request.
        const later = before.tickets
          .slice(position + 1)
          .filter(({ status }) => status === 'finished')
          .flatMap(({ jobs }) => jobs);
        const fresh = answers.filter((answer) => !later.some((job) => isSameAssignment(job, answer)));
        const state = {
          ...withAnswers(withTicket(before, request.id, { ...ending, runUrl: bot.runUrl }), fresh),
          rules,
        };
        writePull(draft, state, bot.links);
        return { report, state, superseded: false };
      },
    );
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const trouble = `The results could not be stored: ${messageOf(error)} The run keeps them: re-run its merge job afterwards.`;
    await reportTrouble(bot, request, trouble).catch((also) => bot.warn(messageOf(also)));
    throw new UserError(trouble);
  }
}

async function reportTrouble(bot: Bot, { id, pull }: Request, trouble: string): Promise<void> {
  const failed = (state: PullState): PullState =>
    withTicket(state, id, { status: 'failed', trouble, runUrl: bot.runUrl });
  const state =
    pull && (await amend(bot, pull, `Note a failed merge for pull request ${pull.number}`, failed));
  if (state) await publish(bot, state);
}
