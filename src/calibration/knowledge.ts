import { isOnData } from '../finding/finding.ts';
import type { Hypothesis } from '../models/hypothesis.ts';
import { storedFindingOf } from '../models/stored-finding.ts';
import { adjustedConfidence, type Priors } from './priors.ts';
import type { Registry, Standing } from './registry.ts';
/** All that is known before measuring. */
export interface Knowledge {
  registry: Registry;
  priors: Priors;
  /** By hypothesis id. */
  heat?: ReadonlyMap<string, number>;
}

/** What that knowledge says of one finding. */
export interface Weight extends Omit<Standing, 'supported'> {
  confidence: number;
  heat: number | null;
  /** Present for a type or variable, whose heat leaves out what its methods and users call. */
  heatExcludesCallees?: true;
}

export function weigh(hypothesis: Hypothesis, { registry, priors, heat }: Knowledge): Weight {
  const { finding, experiment } = hypothesis;
  const { severity, tier } = finding;
  const { supported, ...standing } = registry.standingOf({
    ...storedFindingOf(hypothesis),
    experimentId: experiment.id,
    severity,
    tier,
  });
  return {
    ...standing,
    confidence: adjustedConfidence(finding, priors.classes.get(experiment.hazardClass), supported),
    heat: heat ? (heat.get(finding.hypothesisId) ?? 0) : null,
    ...(heat && isOnData(finding) && { heatExcludesCallees: true }),
  };
}
