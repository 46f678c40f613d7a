import { assess, settledAnswers } from '../assessment/assess.ts';
import { assignmentsFor, isAmong, needsMeasuring } from '../assessment/queue.ts';
import { uniqueBy } from '../base/collections.ts';
import { UserError } from '../base/errors.ts';
import type { Draft } from '../github/branch.ts';
import { isRunnable } from '../models/experiment.ts';
import { hypothesise } from '../models/hypothesis.ts';
import type { Scan } from '../scan/scan.ts';
import type { Bot } from './bot.ts';
import {
  peekPull,
  readPull,
  readRequest,
  readStore,
  trackedPulls,
  writePull,
  writeRequest,
} from './files.ts';
import { memoryOf } from './memory.ts';
import { selected } from './proposal.ts';
import { enqueueOnDemand, requestForPull, requestIn, requestOf } from './requests.ts';
import { type PullState, type Request, withTicket } from './state.ts';

/** What started the perf workflow: the bot, with a request, or a person, with a pull request or with nothing. */
export type Trigger = { request: string; pull?: number } | { id: string; pull?: number; scan?: Scan };

export interface StartedRequest {
  /** Absent if there is nothing to measure. */
  request?: Request;
  /** Present if it changed. */
  state?: PullState;
}

/** Finds or makes the request that this run serves. */
export async function claim(bot: Bot, order: Trigger): Promise<StartedRequest> {
  // The usual case is only read. Marking it as running would cost a dozen requests, for the sake of one link.
  if ('request' in order && order.pull) {
    const state = await peekPull(bot, order.pull);
    const isQueued = state?.tickets.some(({ id, status }) => id === order.request && status === 'queued');
    const request = isQueued && requestIn(state, order.request);
    if (request) return { request };
  }
  return bot.branch.update('Start a measurement', async (draft) => {
    if ('request' in order) return claimRequested(bot, draft, order.request);
    if (order.pull !== undefined) return claimPull(bot, draft, order.id, order.pull);
    const request = order.scan
      ? await requestForScan(bot, draft, order.id, order.scan)
      : await requestForOpenPulls(bot, draft, order.id);
    if (request.jobs.length === 0) return {};
    writeRequest(draft, request);
    return { request };
  });
}

function markRunning(bot: Bot, draft: Draft, state: PullState, id: string): PullState {
  const running = withTicket(state, id, { status: 'running', runUrl: bot.runUrl, trouble: null });
  writePull(draft, running, bot.links);
  return running;
}

async function claimRequested(bot: Bot, draft: Draft, id: string): Promise<StartedRequest> {
  const request = await readRequest(draft, id);
  if (!request)
    throw new UserError(
      `There is no request ${id} on ${bot.branch.name}. When starting by hand, leave \`request\` empty.`,
    );
  const state = request.pull ? await readPull(draft, request.pull.number) : undefined;
  const ticket = state?.tickets.find((each) => each.id === id);
  // A request for an old head is still measured: its results count towards settled verdicts.
  if (!state || !ticket) return { request };
  const takenByAnotherRun = ticket.runUrl !== null && ticket.runUrl !== bot.runUrl;
  const withdrawn = ticket.status === 'cancelled' && ticket.runUrl === null;
  return takenByAnotherRun || withdrawn ? {} : { request, state: markRunning(bot, draft, state, id) };
}

async function claimPull(bot: Bot, draft: Draft, id: string, number: number): Promise<StartedRequest> {
  const found = await readPull(draft, number);
  if (!found)
    throw new UserError(
      `hazlab has no findings for #${number}. It must be open, and its pull_request workflow must have run.`,
    );
  const state = await enqueueOnDemand(bot, draft, found, id);
  const ticket = state.tickets.find((each) => each.id === id);
  if (!ticket) return {};
  return { request: requestForPull(state, ticket), state: markRunning(bot, draft, state, id) };
}

async function requestForScan(bot: Bot, draft: Draft, id: string, scan: Scan): Promise<Request> {
  const assessment = assess(
    hypothesise(selected(bot, scan.findings)).hypotheses,
    memoryOf(await readStore(draft), bot.config),
  );
  return requestOf(id, assessment, needsMeasuring(assessment));
}

/** One more run of each unsettled experiment of the open pull requests. A fork's wait for their command. */
async function requestForOpenPulls(bot: Bot, draft: Draft, id: string): Promise<Request> {
  const states: PullState[] = [];
  for (const number of trackedPulls(draft)) {
    const state = await readPull(draft, number);
    if (state && !state.fork) states.push(state);
  }
  const store = await readStore(draft);
  const experiments = uniqueBy(
    states.flatMap((state) => state.experiments).filter(isRunnable),
    (each) => each.id,
  );
  const items = states.flatMap((state) => state.items).filter(({ suppression }) => !suppression);
  const settled = settledAnswers(memoryOf(store, bot.config), experiments);
  const jobs = assignmentsFor(items, bot.config.runners).filter(
    (job) => experiments.some((each) => each.id === job.experimentId) && !isAmong(settled, job),
  );
  return requestOf(id, { items, experiments }, jobs);
}
