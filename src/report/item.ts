import * as z from 'zod';
import { type Knowledge, weigh } from '../calibration/knowledge.ts';
import { Site } from '../calibration/site.ts';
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

/** A suppression by our own runs needs a settled verdict behind it, which a new compiler takes away. Other kinds need none. */
export function needsAnswer({ suppression }: Item): boolean {
  return !suppression || suppression.measurements.some(({ origin }) => origin === 'experiment');
}

export function itemOf(hypothesis: Hypothesis, knowledge: Knowledge): Item {
  const { file, line, subject } = hypothesis.finding;
  const { H0, H1, assumptions } = claimOf({ ...hypothesis, pattern: clip(hypothesis.pattern, 400) });
  return { ...weigh(hypothesis, knowledge), file, line, subject: clip(subject, 200), H0, H1, assumptions };
}
