import * as z from 'zod';
import { RuleStats } from '../calibration/rates.ts';
import { compareText } from '../collections.ts';
import { ExperimentId, StoredExperiment } from '../experiment/experiment.ts';
import { isDecided } from '../measure/outcome.ts';
import { Item } from '../report/item.ts';
import { Answer } from '../report/report.ts';

// What jobs tell each other through the artifact branch.

export const RequestId = z.string().regex(/^[0-9a-f]{16}$/, 'expected the id of a request, 16 hex digits');

/** One experiment on one kind of runner. */
export const Job = z.object({ runner: z.string(), experimentId: ExperimentId });
export type Job = z.infer<typeof Job>;

export function isSameJob(a: Job, b: Job): boolean {
  return a.runner === b.runner && a.experimentId === b.experimentId;
}

/** What a perf run is to measure. It outlives the head that it was made for, so that a late result still finds its findings. */
export const Request = z.object({
  id: RequestId,
  pull: z.object({ number: z.int(), head: z.string() }).nullable(),
  /** The most urgent first. */
  jobs: z.array(Job),
  gateSize: z.int().min(1),
  experiments: z.array(StoredExperiment),
  items: z.array(Item),
});
export type Request = z.infer<typeof Request>;

const Ticket = z.object({
  id: RequestId,
  jobs: z.array(Job),
  status: z.enum(['queued', 'running', 'finished', 'cancelled', 'failed']),
  runUrl: z.string().nullable(),
  /** What went wrong, if anything did. */
  trouble: z.string().nullable(),
});
/** A request as its pull request follows it. */
export type Ticket = z.infer<typeof Ticket>;

export function isOpen({ status }: Ticket): boolean {
  return status === 'queued' || status === 'running';
}

/** All that a pull request's comment and check are rendered from. */
export const PullState = z.object({
  number: z.int(),
  head: z.string(),
  /** The run that read the scan. */
  runUrl: z.string(),
  fork: z.boolean(),
  dispatch: z.enum(['auto', 'command', 'never']),
  failOn: z.enum(['never', 'confirmed']),
  runners: z.array(z.string()),
  items: z.array(Item),
  /** The hypotheses whose lines can take a review comment. */
  inDiff: z.array(z.string()),
  fixed: z.array(z.object({ ruleId: z.string(), file: z.string(), subject: z.string() })),
  preexisting: z.int(),
  unsound: z.array(z.string()),
  unsupported: z.array(z.string()),
  experiments: z.array(StoredExperiment),
  answers: z.array(Answer),
  rules: z.record(z.string(), RuleStats),
  tickets: z.array(Ticket),
});
export type PullState = z.infer<typeof PullState>;

export function hasSomethingToSay({ items, fixed, unsound, unsupported }: PullState): boolean {
  return items.length + fixed.length + unsound.length + unsupported.length > 0;
}

/** Each experiment on each runner is a chance of a false confirmation. */
export function gateSizeOf({ experiments, runners }: PullState): number {
  return Math.max(1, experiments.length * runners.length);
}

export function withTicket(state: PullState, id: string, change: Partial<Ticket>): PullState {
  return {
    ...state,
    tickets: state.tickets.map((ticket) => (ticket.id === id ? { ...ticket, ...change } : ticket)),
  };
}

export function withOpenTicketsCancelled(state: PullState, trouble: string): PullState {
  return {
    ...state,
    tickets: state.tickets.map((ticket) =>
      isOpen(ticket) ? { ...ticket, status: 'cancelled', trouble } : ticket,
    ),
  };
}

/** A newer answer replaces the older one for its experiment and runner, but a run that failed to decide does not undo one that did. */
export function withAnswers(state: PullState, answers: readonly Answer[]): PullState {
  const fresh = answers.filter(
    (answer) => isDecided(answer) || !state.answers.some((old) => isSameJob(answer, old) && isDecided(old)),
  );
  const kept = state.answers.filter((old) => !fresh.some((answer) => isSameJob(answer, old)));
  const key = ({ experimentId, runner }: Answer): string => `${experimentId} ${runner}`;
  return { ...state, answers: [...kept, ...fresh].sort((a, b) => compareText(key(a), key(b))) };
}
