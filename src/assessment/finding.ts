import * as z from 'zod';
import { type Knowledge, weigh } from '../calibration/knowledge.ts';
import { Suppression } from '../calibration/registry.ts';
import { type Finding, SEVERITIES, TIERS } from '../finding/finding.ts';
import { Traffic } from '../finding/traffic.ts';
import { ExperimentId } from '../models/experiment.ts';
import type { Hypothesis } from '../models/hypothesis.ts';
import { textOfHypothesis } from '../models/hypothesis-json.ts';
import { StoredFinding, storedFindingOf } from '../models/stored-finding.ts';
import { clip } from '../text/words.ts';

/** A finding as reports show it. A pull request's items are kept on the artifact branch between jobs. */
export const AssessedFinding = StoredFinding.extend({
  /** Empty if it has no model. */
  experimentId: ExperimentId.or(z.literal('')),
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
  /** Present for a type or variable, whose heat leaves out what its methods and users call. */
  heatExcludesCallees: z.boolean().optional(),
  suppression: Suppression.nullable(),
  dismissal: z.string().nullable(),
  /** Absent for one that only the scan reports. */
  origin: z.enum(['trace', 'both']).optional(),
  /** What a trace saw, with its own words for the hazard and for what usually cures it. */
  sighting: z.object({ title: z.string(), cure: z.string(), trace: Traffic }).optional(),
});
export type AssessedFinding = z.infer<typeof AssessedFinding>;

export function assessFinding(hypothesis: Hypothesis, knowledge: Knowledge): AssessedFinding {
  const { file, line, subject, severity, tier } = hypothesis.finding;
  const { H0, H1, assumptions } = textOfHypothesis({ ...hypothesis, pattern: clip(hypothesis.pattern, 400) });
  return {
    ...storedFindingOf(hypothesis),
    experimentId: hypothesis.experiment.id,
    severity,
    tier,
    ...weigh(hypothesis, knowledge),
    file,
    line,
    subject: clip(subject, 200),
    H0,
    H1,
    assumptions,
    ...tracedOf(hypothesis.finding),
  };
}

/** A finding that only a workload can judge. */
export function withoutModel(finding: Finding): AssessedFinding {
  const { file, line, subject, severity, tier, confidence } = finding;
  return {
    ...storedFindingOf({ finding }),
    ...{ severity, tier, confidence, file, line, subject: clip(subject, 200) },
    ...{ experimentId: '', H0: '', H1: '', assumptions: [], heat: null, suppression: null, dismissal: null },
    ...tracedOf(finding),
  };
}

export function tracedOf({
  origin,
  title,
  mitigation,
  trace,
}: Finding): Pick<AssessedFinding, 'origin' | 'sighting'> {
  return {
    ...(origin && { origin }),
    ...(trace && { sighting: { title: clip(title, 500), cure: clip(mitigation, 500), trace } }),
  };
}
