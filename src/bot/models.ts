import type * as z from 'zod';
import { isAmong } from '../assessment/queue.ts';
import { recordOf } from '../assessment/record.ts';
import type { Warn } from '../base/errors.ts';
import { Measurement } from '../models/measurement.ts';
import { judge } from '../models/result.ts';
import { accept, type Claim, Envelope, type Outcome } from './deliveries.ts';
import { type Request, withAnswers } from './state.ts';

const ModelDelivery = Envelope.extend({ measurement: Measurement });
type ModelDelivery = z.infer<typeof ModelDelivery>;

/** Judges each model again from its raw pairs. */
export function outcomeOfModels(request: Request, received: readonly unknown[], warn: Warn): Outcome {
  const results = accept(request, received, ModelDelivery, (each) => claimOf(request, each), warn)
    .map(({ runner, measurement }) => ({ runner, result: judge(measurement) }))
    .sort((a, b) => Date.parse(a.result.startedAt) - Date.parse(b.result.startedAt));
  const { observations, answers } = recordOf(request.items, results);
  return {
    delivered: answers.map(({ runner, experimentId }) => ({ runner, experimentId })),
    explainsFailure: true,
    observations,
    bundles: {},
    results,
    into: (state, jobs) =>
      withAnswers(
        state,
        answers.filter((answer) => isAmong(jobs, answer)),
      ),
  };
}

function claimOf({ experiments }: Request, { measurement }: ModelDelivery): Claim {
  const { experimentId, hazardClass, edited, startedAt } = measurement;
  const claim = { experimentId, startedAt };
  if (!experiments.some((each) => each.id === experimentId && each.hazardClass === hazardClass))
    return { ...claim, fault: `${experimentId} was not asked of that runner` };
  return edited ? { ...claim, fault: `${experimentId} was measured from edited sources` } : claim;
}
