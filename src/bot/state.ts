import * as z from 'zod';
import { Answer } from '../assessment/answer.ts';
import { AssessedFinding } from '../assessment/finding.ts';
import { Assignment, isSameAssignment } from '../assessment/queue.ts';
import { compareText } from '../base/collections.ts';
import { RuleStats } from '../calibration/rates.ts';
import { Sha } from '../github/objects.ts';
import { StoredExperiment } from '../models/experiment.ts';
import { isDecided } from '../models/summary.ts';
import { ProgramAnswer } from '../search/answer.ts';
import { FAIL_ON } from '../settings/config.ts';
import { PortableFinding, WorkloadState } from './workloads/state.ts';

// What jobs tell each other through the artifact branch.

export const RequestId = z.string().regex(/^[0-9a-f]{16}$/, 'expected the id of a request, 16 hex digits');

/** What a perf run is to measure. It outlives the head that it was made for, so that a late result still finds its findings. */
export const Request = z.object({
  id: RequestId,
  pull: z.object({ number: z.int(), head: z.string() }).nullable(),
  /** The most urgent first. */
  jobs: z.array(Assignment),
  gateSize: z.int().min(1),
  experiments: z.array(StoredExperiment),
  items: z.array(AssessedFinding),
  /** Present if it asks for workloads, not models: the findings to try fixes for, and the tip of the base branch. */
  workloads: z
    .object({
      findings: z.array(PortableFinding),
      base: Sha,
      /** Whether the head is traced for findings of its own. */
      find: z.boolean().optional(),
      /** A person asked for it, so no stored verdict is reused. */
      remeasure: z.boolean().optional(),
    })
    .optional(),
});
export type Request = z.infer<typeof Request>;

const RequestProgress = z.object({
  id: RequestId,
  jobs: z.array(Assignment),
  status: z.enum(['queued', 'running', 'finished', 'cancelled', 'failed']),
  runUrl: z.string().nullable(),
  /** What went wrong, if anything did. */
  trouble: z.string().nullable(),
  /** The jobs that its run delivered something for. Absent until it is merged. */
  delivered: z.array(Assignment).optional(),
  /** A person asked for it. */
  remeasure: z.boolean().optional(),
  /** It was made for an earlier scan of this head, so only its own file says what it asked. */
  outdated: z.boolean().optional(),
});
/** A request as its pull request follows it. */
export type RequestProgress = z.infer<typeof RequestProgress>;

export function isOpen({ status }: RequestProgress): boolean {
  return status === 'queued' || status === 'running';
}

/** All that a pull request's comment and check are rendered from. */
export const PullState = z.object({
  number: z.int(),
  head: z.string(),
  /** The branch that it is to be merged into. Earlier releases did not record it. */
  baseRef: z.string().optional(),
  /** The run that read the scan. */
  runUrl: z.string(),
  fork: z.boolean(),
  dispatch: z.enum(['auto', 'command', 'never']),
  failOn: z.enum(FAIL_ON),
  runners: z.array(z.string()),
  items: z.array(AssessedFinding),
  /** The hypotheses whose lines can take a review comment. */
  inDiff: z.array(z.string()),
  fixed: z.array(z.object({ ruleId: z.string(), file: z.string(), subject: z.string() })),
  preexisting: z.int(),
  unsound: z.array(z.string()),
  unsupported: z.array(z.string()),
  experiments: z.array(StoredExperiment),
  answers: z.array(Answer),
  rules: z.record(z.string(), RuleStats),
  tickets: z.array(RequestProgress),
  /** It adds hazlab's workflows, which cannot be started until it is merged. */
  installing: z.boolean().optional(),
  /** Absent unless the settings have workloads. */
  workloads: WorkloadState.optional(),
  /** Absent unless they are run for this pull request. */
  program: z.array(ProgramAnswer).optional(),
  /** The findings that have failed this head's check. More experiments beside them do not lift that. */
  held: z.array(z.string()).optional(),
  /** The title of a check that this commit failed before this state was made, as when a pull request is reopened. */
  inherited: z.string().optional(),
});
export type PullState = z.infer<typeof PullState>;

export function failsOn({ failOn }: PullState, verdict: 'confirmed' | 'slower'): boolean {
  return failOn === verdict || failOn === 'any';
}

export function withTicket(state: PullState, id: string, change: Partial<RequestProgress>): PullState {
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
    (answer) =>
      isDecided(answer) || !state.answers.some((old) => isSameAssignment(answer, old) && isDecided(old)),
  );
  // A verdict from runners that are no longer listed stands until today's have decided.
  const replaces = (answer: Answer, old: Answer): boolean =>
    isSameAssignment(answer, old) ||
    (answer.experimentId === old.experimentId &&
      isDecided(answer) &&
      state.runners.includes(answer.runner) &&
      !state.runners.includes(old.runner));
  const kept = state.answers.filter((old) => !fresh.some((answer) => replaces(answer, old)));
  const key = ({ experimentId, runner }: Answer): string => `${experimentId} ${runner}`;
  return { ...state, answers: [...kept, ...fresh].sort((a, b) => compareText(key(a), key(b))) };
}
