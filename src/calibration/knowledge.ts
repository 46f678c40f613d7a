import type { Hypothesis } from '../experiment/hypothesis.ts';
import { adjustedConfidence, type Priors } from './priors.ts';
import type { Candidate, Registry, Standing } from './registry.ts';
import { siteOf } from './site.ts';

/** All that is known before measuring. */
export interface Knowledge {
  registry: Registry;
  priors: Priors;
  /** By hypothesis id. */
  heat?: ReadonlyMap<string, number>;
}

export interface Weighed extends Candidate, Omit<Standing, 'supported'> {
  confidence: number;
  heat: number | null;
}

export function weigh(hypothesis: Hypothesis, { registry, priors, heat }: Knowledge): Weighed {
  const { finding, experiment } = hypothesis;
  const candidate = {
    ...siteOf(hypothesis),
    experimentId: experiment.id,
    severity: finding.severity,
    tier: finding.tier,
  };
  const { supported, ...standing } = registry.standingOf(candidate);
  return {
    ...candidate,
    ...standing,
    confidence: adjustedConfidence(finding, priors.classes.get(experiment.hazardClass), supported),
    heat: heat ? (heat.get(finding.hypothesisId) ?? 0) : null,
  };
}
