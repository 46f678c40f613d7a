import type { Assessment } from '../assessment/assess.ts';
import type { AssessedFinding } from '../assessment/finding.ts';
import { gateSizeOf } from '../assessment/gate.ts';
import { type Assignment, assignmentsFor, isAmong, needsMeasuring } from '../assessment/queue.ts';
import { messageOf, UserError } from '../base/errors.ts';
import { digest } from '../base/hash.ts';
import type { Draft } from '../github/branch.ts';
import { isLive, serves } from '../github/workflows.ts';
import type { Bot } from './bot.ts';
import { readPull, writePull, writeRequest } from './files.ts';
import { withBlockingHeld } from './gate.ts';
import { publish } from './publish.ts';
import { failsOn, isOpen, type PullState, type Request, type RequestProgress, withTicket } from './state.ts';
import { isWorkload, workloadAssignments } from './workloads/state.ts';

/** The same cause gives the same id, so a job that is run again finds its own request instead of making another. */
export function requestId(...cause: unknown[]): string {
  return digest(JSON.stringify(cause));
}

export function requestOf(
  id: string,
  source: Pick<Assessment, 'items' | 'experiments'>,
  jobs: Assignment[],
): Request {
  const experiments = source.experiments.filter((experiment) =>
    jobs.some(({ experimentId }) => experimentId === experiment.id),
  );
  const items = source.items.filter(({ experimentId }) =>
    experiments.some((experiment) => experiment.id === experimentId),
  );
  return { id, pull: null, jobs, gateSize: 1, experiments, items };
}

export function requestForPull(
  state: PullState,
  { id, jobs, remeasure }: Pick<RequestProgress, 'id' | 'jobs' | 'remeasure'>,
): Request {
  const gateSize = failsOn(state, 'confirmed') ? gateSizeOf(state) : 1;
  const { workloads } = state;
  return {
    ...requestOf(id, state, jobs),
    pull: { number: state.number, head: state.head },
    gateSize,
    ...(workloads &&
      jobs.some(isWorkload) && {
        workloads: { findings: workloads.findings, base: workloads.base, find: workloads.find, remeasure },
      }),
  };
}

/**
 * What a person means by "run": whatever has no verdict or, if all have one, everything again.
 * What was never tried goes first, or a time budget could cut it off every time.
 */
function jobsOnDemand(state: PullState, mayRepeat: boolean): Assignment[] {
  const wasTried = (job: Assignment): number => Number(isAmong(state.answers, job));
  const undecided = needsMeasuring(state, { onDemand: true }).sort((a, b) => wasTried(a) - wasTried(b));
  return undecided.length > 0 || !mayRepeat
    ? undecided
    : assignmentsFor(
        state.items.filter(({ suppression }) => !suppression),
        state.runners,
      );
}

/** Adds a request for those of the jobs that are not in flight. */
export function enqueue(
  draft: Draft,
  state: PullState,
  id: string,
  wanted: readonly Assignment[],
  remeasure?: boolean,
): PullState {
  const earlier = state.tickets.find((ticket) => ticket.id === id);
  // One that could not be dispatched never had a run, and gets another try.
  if (earlier)
    return earlier.status === 'failed' && !earlier.runUrl
      ? withTicket(state, id, { status: 'queued', trouble: null })
      : state;
  const inFlight = state.tickets.filter(isOpen).flatMap((ticket) => ticket.jobs);
  const jobs = wanted.filter((job) => !isAmong(inFlight, job));
  if (jobs.length === 0) return state;
  writeRequest(draft, requestForPull(state, { id, jobs, remeasure }));
  return {
    ...state,
    tickets: [...state.tickets, { id, jobs, status: 'queued', runUrl: null, trouble: null, remeasure }],
  };
}

/** A person's request. It goes to today's runners, since mending their labels is a reason to ask. */
export async function enqueueOnDemand(
  bot: Bot,
  draft: Draft,
  found: PullState,
  id: string,
  named?: readonly AssessedFinding[],
): Promise<PullState> {
  const { runners } = bot.config;
  const answers = found.answers.filter(
    ({ runner, verdict }) => runners.includes(runner) || verdict === 'confirmed',
  );
  const state = await withoutDeadRuns(bot, { ...withBlockingHeld(found), runners, answers });
  const [open, all] = [workloadAssignments(state, { undecidedOnly: true }), workloadAssignments(state)];
  const models = named ? assignmentsFor(named, runners) : jobsOnDemand(state, open.length === 0);
  const isEverything =
    named !== undefined || (open.length === 0 && needsMeasuring(state, { onDemand: true }).length === 0);
  const queued = enqueue(draft, state, id, models);
  // Workloads have a run of their own, so that neither kind waits for the other or is lost with it.
  return enqueue(
    draft,
    queued,
    models.length > 0 ? requestId(id, 'workloads') : id,
    isEverything ? all : open,
    true,
  );
}

/** Changes a pull request's state and publishes it, unless its head has moved on. */
export async function amend(
  bot: Bot,
  pull: { number: number; head: string },
  message: string,
  change: (state: PullState, draft: Draft) => Promise<PullState> | PullState,
): Promise<PullState | undefined> {
  const amended = await bot.branch.update(message, async (draft) => {
    const state = await readPull(draft, pull.number);
    if (state?.head !== pull.head) return undefined;
    const changed = await change(state, draft);
    writePull(draft, changed, bot.links);
    return changed;
  });
  if (amended) await publish(bot, amended);
  return amended;
}

/** Closes the tickets whose runs ended without reporting, as when one is cancelled in the queue. */
export async function withoutDeadRuns(bot: Bot, state: PullState): Promise<PullState> {
  if (!state.tickets.some(isOpen)) return state;
  const runs = await bot.perf.runs();
  return state.tickets.filter(isOpen).reduce((current, ticket) => {
    const run = runs.find((each) => serves(each, ticket));
    return run && !isLive(run)
      ? withTicket(current, ticket.id, {
          status: 'failed',
          runUrl: run.html_url,
          trouble: 'The run ended without reporting.',
        })
      : current;
  }, state);
}

/** Starts a run for each queued request that has none, as all of a new head's do. A refusal is shown on the pull request before it fails the job. */
export async function dispatchQueued(bot: Bot, state: PullState, isNewHead = false): Promise<void> {
  const queued = state.tickets.filter(({ status }) => status === 'queued');
  if (queued.length === 0 || bot.dryRun || bot.branch.refusal) return;
  try {
    const live = isNewHead ? [] : (await bot.perf.runs()).filter(isLive);
    for (const ticket of queued) {
      // A completed run is from an earlier life of this head: the pull request was reopened, or pushed back to it.
      if (!live.some((run) => serves(run, ticket))) await bot.perf.dispatch(ticket.id, state.number);
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const failure = {
      status: 'failed' as const,
      trouble: `The measurement could not be started: ${messageOf(error)}`,
    };
    await amend(bot, state, `Note a failed dispatch for pull request ${state.number}`, (current) =>
      queued.reduce((each, { id }) => withTicket(each, id, failure), current),
    );
    throw error;
  }
}

/** A request that its pull request still follows is all in that state, which a job has to read anyway. */
export function requestIn(state: PullState | undefined, id: string): Request | undefined {
  const ticket = state?.tickets.find((each) => each.id === id);
  const request = state && ticket && !ticket.outdated ? requestForPull(state, ticket) : undefined;
  // A second scan of the same head may have changed the experiments.
  return request?.jobs.every(
    (job) => isWorkload(job) || request.experiments.some((each) => each.id === job.experimentId),
  )
    ? request
    : undefined;
}
