import * as z from 'zod';
import type { Warn } from '../../base/errors.ts';
import { ProgramMeasurement } from '../../kinds/program/measurement.ts';
import { WorkloadName } from '../../kinds/program/workload.ts';
import { Transcript, weightOfConfirmation } from '../../loop/program/transcript.ts';
import { isSameAssignment } from '../../loop/queue.ts';
import type { Config } from '../../settings/config.ts';
import { workloadsOf } from '../../settings/config.ts';
import { CLOCK_SLACK_MS } from '../deliveries.ts';
import type { Request } from '../state.ts';
import { RequestId } from '../state.ts';
import { gateSizeOfWorkloads } from './shards.ts';
import { workloadId } from './state.ts';

/** One thing that a workload's job found. That job ran the pull request's code, so none of it is trusted. */
export const WorkloadDelivery = z.object({
  request: RequestId,
  runner: z.string(),
  workload: WorkloadName,
  /** The head, as the treatment, against the merge base. */
  comparison: ProgramMeasurement.optional(),
  /** With a digest of the fixes that it tried. */
  search: z.object({ transcript: Transcript, fixes: z.string().max(64) }).optional(),
  failure: z.string().max(8000).optional(),
});
export type WorkloadDelivery = z.infer<typeof WorkloadDelivery>;

/** Keeps what answers this request, with the thresholds and the correction that the settings give, whatever it claims. */
export function acceptWorkloads(
  request: Request,
  received: readonly unknown[],
  config: Config,
  warn: Warn,
): WorkloadDelivery[] {
  return received.flatMap((raw) => {
    const { data: delivery } = WorkloadDelivery.safeParse(raw);
    const workload = workloadsOf(config).find(({ name }) => name === delivery?.workload);
    const wasAsked =
      delivery?.request === request.id &&
      request.jobs.some((job) =>
        isSameAssignment(job, { runner: delivery.runner, experimentId: workloadId(delivery.workload) }),
      );
    const isFromTheFuture =
      Date.parse(delivery?.search?.transcript.startedAt ?? '') > Date.now() + CLOCK_SLACK_MS;
    if (!delivery || !workload || !wasAsked || isFromTheFuture) {
      warn('A result was refused, because this request did not ask that runner for that experiment.');
      return [];
    }
    const { comparison, search } = delivery;
    const trials = search?.transcript.trials ?? [];
    for (const measurement of [comparison ?? [], trials.map((trial) => trial.measurement)].flat()) {
      measurement.workload = workload.name;
      for (const metric of measurement.metrics)
        Object.assign(metric, {
          threshold: workload['min-effect'],
          better: workload.better ?? metric.better,
        });
    }
    const gateSize = gateSizeOfWorkloads(config);
    if (comparison) comparison.gateSize = gateSize;
    for (const [index, { measurement }] of trials.filter(({ purpose }) => purpose === 'confirm').entries())
      measurement.gateSize = Math.max(measurement.gateSize, gateSize * weightOfConfirmation(index + 1));
    if (search) search.transcript.workload = workload.name;
    return [delivery];
  });
}
