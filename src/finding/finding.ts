import type { Traffic } from './traffic.ts';

/** In rising order; the index is the scanner's number for it. */
export const SEVERITIES = ['Informational', 'Medium', 'High', 'Critical'] as const;
export const TIERS = ['speculative', 'likely', 'proven'] as const;

export type Severity = (typeof SEVERITIES)[number];
export type Tier = (typeof TIERS)[number];

/** A hazard at a place in the source. A trace gives these directly, and a scan is converted to them. */
export interface Finding {
  /** Unique in its scan; the same in another checkout directory and after lines move. */
  hypothesisId: string;
  /** Its index in a scan's `diagnostics`. */
  position?: number;
  ruleId: string;
  title: string;
  severity: Severity;
  confidence: number;
  /** The scanner's own confidence, where the scan has been calibrated. */
  originalConfidence?: number;
  tier: Tier;
  /** As its source spelt it. */
  file: string;
  /** The same from the project's root, where that differs. Empty for a file that is not under the root. */
  path?: string;
  line: number;
  /** In bytes, from 1. */
  column?: number;
  functionName: string;
  /** The type, variable or function that the finding is about. */
  subject: string;
  evidence: Readonly<Record<string, unknown>>;
  mitigation: string;
  escalations: string[];
  /** What a trace saw, if the finding came from one. */
  trace?: Traffic;
  /** Absent for one that only the scan reports. */
  origin?: 'trace' | 'both';
}

/** The scanner's name for a finding. Template instantiations share one. */
export function findingIdOf({ ruleId, file, line }: Pick<Finding, 'ruleId' | 'file' | 'line'>): string {
  return `${ruleId}-${file}:${line}`;
}

export function severityRank(finding: Pick<Finding, 'severity'>): number {
  return SEVERITIES.indexOf(finding.severity);
}

/** The safety rail: nothing may suppress such a finding or lower its confidence. */
export function isProtected(finding: Pick<Finding, 'severity' | 'tier'>): boolean {
  return finding.tier === 'proven' && (finding.severity === 'Critical' || finding.severity === 'High');
}

export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
}

/** It is about a type or a variable, and has no code of its own. */
export function isOnData({ functionName }: Pick<Finding, 'functionName'>): boolean {
  return !functionName;
}
