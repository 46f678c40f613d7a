import * as z from 'zod';
import type { Warn } from '../../base/errors.ts';
import { MOST_CAUSES, Suspect } from '../../blame/cause.ts';
import { Explanation } from '../../explain/explanation.ts';
import { ProgramMeasurement } from '../../measure/measurement.ts';
import { Circumstances } from '../../pipeline/recall.ts';
import { Transcript, weightOfConfirmation } from '../../search/transcript.ts';
import { type Config, workloadsOf } from '../../settings/config.ts';
import { betterIn, unitOf } from '../../workload/metrics/units.ts';
import { metricsOf, type Workload, WorkloadName } from '../../workload/workload.ts';
import { accept, type Claim, Envelope } from '../deliveries.ts';
import type { Request } from '../state.ts';
import { gateSizeOfWorkloads } from './shards.ts';
import { Traces } from './sightings.ts';
import { workloadId } from './state.ts';

/** One thing that a workload's job found. That job ran the pull request's code, so none of it is trusted. */
export const WorkloadDelivery = Envelope.extend({
  workload: WorkloadName,
  /** The head, as the treatment, against the merge base. */
  comparison: ProgramMeasurement.optional(),
  explanation: Explanation.optional(),
  blamed: z
    .object({ suspects: z.array(Suspect).max(MOST_CAUSES), shortfall: z.string().max(500).nullable() })
    .optional(),
  search: z
    .object({
      /** Absent if nothing was left to try. */
      transcript: Transcript.optional(),
      /** A digest of the fixes that it had to choose from. */
      fixes: z.string().max(64),
      traces: Traces.optional(),
      /** Present if it left out what the store had settled. */
      recalled: Circumstances.optional(),
    })
    .optional(),
  failure: z.string().max(8000).optional(),
  /** The step that failed. */
  step: z.enum(['comparison', 'search']).optional(),
  /** The failure is the head's, and the merge base works. */
  isRegression: z.boolean().optional(),
});
export type WorkloadDelivery = z.infer<typeof WorkloadDelivery>;

/** Keeps what answers this request, with the thresholds and the correction that the settings give, whatever it claims. */
export function acceptWorkloads(
  request: Request,
  received: readonly unknown[],
  config: Config,
  warn: Warn,
): [WorkloadDelivery, Workload][] {
  const named = (name: string): Workload | undefined =>
    workloadsOf(config).find((each) => each.name === name);
  const claimOf = ({ workload, search }: WorkloadDelivery): Claim => ({
    experimentId: workloadId(workload),
    startedAt: search?.transcript?.startedAt,
    fault: named(workload) ? undefined : `the settings no longer have the workload ${workload}`,
  });
  return accept(request, received, WorkloadDelivery, claimOf, warn).map((delivery) => {
    const [{ comparison, search, blamed }, workload] = [delivery, named(delivery.workload) as Workload];
    const trials = search?.transcript?.trials ?? [];
    const suspects = blamed?.suspects ?? [];
    for (const measurement of [
      comparison ?? [],
      [...trials, ...suspects].map((each) => each.measurement),
    ].flat())
      impose(workload, measurement);
    const gateSize = gateSizeOfWorkloads(config);
    if (comparison) comparison.gateSize = gateSize;
    for (const [index, { measurement }] of trials.filter(({ purpose }) => purpose === 'confirm').entries())
      measurement.gateSize = Math.max(measurement.gateSize, gateSize * weightOfConfirmation(index + 1));
    for (const [index, { measurement }] of suspects.entries())
      measurement.gateSize = Math.max(measurement.gateSize, index + 1);
    if (search?.transcript) search.transcript.workload = workload.name;
    return [delivery, workload];
  });
}

function impose(workload: Workload, measurement: ProgramMeasurement): void {
  const choices = metricsOf(workload);
  measurement.workload = workload.name;
  for (const metric of measurement.metrics) {
    const chosen = choices[metric.choice ?? 0] ?? choices[0];
    metric.threshold = chosen?.['min-effect'] ?? workload['min-effect'];
    // A harness's rows go by their own units, whatever `better` says.
    if (metric.better !== betterIn(unitOf(metric.unit))) metric.better = chosen?.better ?? metric.better;
  }
}
