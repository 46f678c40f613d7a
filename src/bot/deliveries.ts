import * as z from 'zod';
import { type Assignment, isAmong } from '../assessment/queue.ts';
import type { RunnerResult } from '../assessment/record.ts';
import type { Warn } from '../base/errors.ts';
import { pack } from '../input/packed.ts';
import type { Observation } from '../store/observation.ts';
import { type PullState, type Request, RequestId } from './state.ts';

/** What is on its way from a runner to the merge job, which trusts none of it. */
export const Envelope = z.object({ request: RequestId, runner: z.string() });
export type Envelope = z.infer<typeof Envelope>;

export const RESULT_ARTIFACT = 'hazlab-result-';
export const RESULT_FILE = 'result.json';

/** A job's outputs, those of all its shards together, reach the next job in one environment variable, and Linux limits one to 128 KiB. */
export const OUTPUT_BYTES = 120_000;

/** As many as fit one shard's share. The longest go first, which are the runs that decided nothing. */
export function fitting<T>(deliveries: readonly T[], shards: number): T[] {
  const kept = deliveries.toSorted((a, b) => JSON.stringify(a).length - JSON.stringify(b).length);
  while (pack(kept).length > OUTPUT_BYTES / shards) kept.pop();
  return kept;
}

/** A runner's clock may be off, but a result from the future would never age out. */
const CLOCK_SLACK_MS = 86_400_000;

/** What a delivery says that it is, and what its own kind has against it. */
export interface Claim {
  experimentId: string;
  startedAt?: string;
  fault?: string;
}

/** Keeps the deliveries that answer this request. */
export function accept<T extends Envelope>(
  request: Request,
  received: readonly unknown[],
  schema: z.ZodType<T>,
  claimOf: (delivery: T) => Claim,
  warn: Warn,
): T[] {
  return received.flatMap((raw) => {
    const { data } = schema.safeParse(raw);
    const fault = data ? faultOf(request, data, claimOf(data)) : 'it is not a result of this release';
    if (data && !fault) return [data];
    warn(`A result was refused: ${fault}.`);
    return [];
  });
}

function faultOf(
  { id, jobs }: Request,
  { request, runner }: Envelope,
  { experimentId, startedAt = '', fault }: Claim,
): string | undefined {
  if (request !== id) return `it answers request ${request}, not ${id}`;
  if (!isAmong(jobs, { runner, experimentId })) return `${experimentId} was not asked of that runner`;
  if (Date.parse(startedAt) > Date.now() + CLOCK_SLACK_MS)
    return `it is dated ${startedAt}; set the runner's clock`;
  return fault;
}

/** What a run's deliveries come to, once they have been judged here. */
export interface Outcome {
  /** The jobs that something was delivered for. */
  delivered: Assignment[];
  /** If the measuring job failed, whether what it delivered says why. */
  explainsFailure: boolean;
  observations: Observation[];
  bundles: Record<string, string | Buffer>;
  /** The models' results, oldest first. */
  results: RunnerResult[];
  /** Puts what was delivered for these jobs into a pull request's state, and leaves all else as it is. */
  into(state: PullState, jobs: readonly Assignment[]): PullState;
}
