import * as z from 'zod';
import { adjustedConfidence, type Priors } from '../calibration/priors.ts';
import type { Registry } from '../calibration/registry.ts';
import { Site, siteOf } from '../calibration/site.ts';
import { ExperimentId } from '../experiment/experiment.ts';
import type { Hypothesis } from '../experiment/hypothesis.ts';
import { claimOf } from '../experiment/hypothesis-json.ts';
import { SEVERITIES, TIERS } from '../scan/finding.ts';
import { clip } from '../words.ts';

const Suppression = z.object({
  reason: z.string(),
  refutations: z.int(),
  measurements: z.array(
    z.object({
      id: z.string(),
      origin: z.string(),
      cpuFamily: z.string(),
      date: z.string(),
      distance: z.number(),
    }),
  ),
});

/** A finding as reports show it. A pull request's items are kept on the artifact branch between jobs. */
export const Item = Site.extend({
  experimentId: ExperimentId,
  severity: z.enum(SEVERITIES),
  tier: z.enum(TIERS),
  /** After the priors. */
  confidence: z.number(),
  file: z.string(),
  line: z.int(),
  subject: z.string(),
  H0: z.string(),
  H1: z.string(),
  assumptions: z.array(z.string()),
  /** Its share of the profile's samples: 0 if not seen, null without a profile. */
  heat: z.number().nullable(),
  suppression: Suppression.nullable(),
  dismissal: z.string().nullable(),
});
export type Item = z.infer<typeof Item>;

export interface Knowledge {
  registry: Registry;
  priors: Priors;
  /** By hypothesis id. */
  heat?: ReadonlyMap<string, number>;
}

export function itemOf(hypothesis: Hypothesis, { registry, priors, heat }: Knowledge): Item {
  const { finding, experiment } = hypothesis;
  const candidate = {
    ...siteOf(hypothesis),
    experimentId: experiment.id,
    severity: finding.severity,
    tier: finding.tier,
  };
  const { suppression, dismissal, supported } = registry.standingOf(candidate);
  const { H0, H1, assumptions } = claimOf({ ...hypothesis, pattern: clip(hypothesis.pattern, 400) });
  return {
    ...candidate,
    confidence: adjustedConfidence(finding, priors.classes.get(experiment.hazardClass), supported),
    file: finding.file,
    line: finding.line,
    subject: clip(finding.subject, 200),
    H0,
    H1,
    assumptions,
    heat: heat ? (heat.get(finding.hypothesisId) ?? 0) : null,
    suppression,
    dismissal,
  };
}
