import * as z from 'zod';
import { Evidence } from '../finding/evidence.ts';
import { type Finding, findingIdOf, SEVERITIES, severityRank } from '../finding/finding.ts';
import { ClassName, type Experiment } from './experiment.ts';
import { hazardNamed } from './hazards/index.ts';

/** A finding as the store remembers it. */
export const StoredFinding = z.object({
  hypothesisId: z.string().max(200),
  findingId: z.string().max(4200),
  ruleId: z.string().regex(/^[\w.-]{1,32}$/),
  hazardClass: ClassName,
  /** Scaled so that the neighbourhood's radius means something. Empty for a label imported from the scanner. */
  features: z.array(z.number()).max(64),
  /** The ten unscaled numbers by which the scanner matches. */
  scannerFeatures: z.array(z.number()).length(10),
});
export type StoredFinding = z.infer<typeof StoredFinding>;

/** The class of a finding that no model stands for. Only a program can give it a verdict. */
export const UNMODELLED = 'Unmodelled';

export function storedFindingOf({
  finding,
  experiment,
}: {
  finding: Finding;
  experiment?: Experiment;
}): StoredFinding {
  return {
    hypothesisId: finding.hypothesisId,
    findingId: findingIdOf(finding),
    ruleId: finding.ruleId,
    hazardClass: experiment?.hazardClass ?? UNMODELLED,
    features: experiment ? featuresOf(finding, experiment) : [],
    scannerFeatures: scannerFeaturesOf(finding),
  };
}

/**
 * log2 of the finding's size, then log2(1 + value) of each parameter, which keeps flags at 0 and 1.
 * Any two values of a parameter lie further apart than the radius, so neighbours share their
 * experiment and differ in size by at most 19%.
 */
function featuresOf(finding: Finding, experiment: Experiment): number[] {
  const sizeKey = hazardNamed(experiment.parts[0]?.hazardClass ?? '').size;
  const size = sizeKey ? new Evidence(finding.evidence).number(sizeKey) : undefined;
  const values = experiment.parts.flatMap(({ parameters }) =>
    Object.keys(parameters)
      .sort()
      .map((key) => parameters[key] ?? 0),
  );
  return [size || 1, ...values.map((value) => 1 + value)].map(
    (value) => Math.round(Math.log2(value) * 1000) / 1000,
  );
}

/** The index of `sizeof` among the scanner's features. */
export const SCANNER_SIZE_AXIS = 3;
const SCANNER_KEYS = [
  'sizeof',
  'cache_lines',
  'atomic_writes',
  'mutable_fields',
  'estimated_frame',
  'depth',
  'callees',
];

/** The scanner matches before it lowers severities, so a recorded clamp is undone. */
function scannerFeaturesOf(finding: Finding): number[] {
  const clamps = finding.escalations.flatMap(
    (text) => /^severity clamped from (\w+) to/i.exec(text)?.[1] ?? [],
  );
  const original = SEVERITIES.findIndex((severity) => severity.toLowerCase() === clamps[0]?.toLowerCase());
  const evidence = new Evidence(finding.evidence);
  return [
    original >= 0 ? original : severityRank(finding),
    finding.originalConfidence ?? finding.confidence,
    finding.escalations.length - clamps.length,
    ...SCANNER_KEYS.map((key) => evidence.number(key) ?? 0),
  ];
}
