import * as z from 'zod';
import type { Warn } from '../base/errors.ts';
import { pack } from '../input/packed.ts';
import { Measurement } from '../kinds/model/measurement.ts';
import { judge } from '../kinds/model/result.ts';
import { isSameAssignment } from '../loop/queue.ts';
import type { RunnerResult } from '../loop/record.ts';
import { type Request, RequestId } from './state.ts';

/** A measurement on its way from a runner to the merge job, which trusts none of it. */
export const Delivery = z.object({ request: RequestId, runner: z.string(), measurement: Measurement });
export type Delivery = z.infer<typeof Delivery>;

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
export const CLOCK_SLACK_MS = 86_400_000;

/** Keeps the deliveries that answer this request, oldest first, each judged again from its raw pairs. */
export function accept(request: Request, received: readonly unknown[], warn: Warn): RunnerResult[] {
  const accepted = received.flatMap((raw): RunnerResult[] => {
    const parsed = Delivery.safeParse(raw);
    const fault = parsed.success ? faultOf(parsed.data, request) : 'it is not a result of this release';
    if (parsed.success && !fault)
      return [{ runner: parsed.data.runner, result: judge(parsed.data.measurement) }];
    warn(`A result was refused: ${fault}.`);
    return [];
  });
  return accepted.sort((a, b) => Date.parse(a.result.startedAt) - Date.parse(b.result.startedAt));
}

function faultOf({ request: id, runner, measurement }: Delivery, request: Request): string | undefined {
  const { experimentId, hazardClass, edited, startedAt } = measurement;
  if (id !== request.id) return `it answers request ${id}, not ${request.id}`;
  const asked = request.jobs.some((job) => isSameAssignment(job, { runner, experimentId }));
  if (
    !asked ||
    !request.experiments.some((each) => each.id === experimentId && each.hazardClass === hazardClass)
  ) {
    return `${experimentId} was not asked of that runner`;
  }
  if (edited) return `${experimentId} was measured from edited sources`;
  return Date.parse(startedAt) > Date.now() + CLOCK_SLACK_MS
    ? `it is dated ${startedAt}; set the runner's clock`
    : undefined;
}
