import type { Finding } from '../finding/finding.ts';
import type { Trace } from '../finding/traffic.ts';
import type { Scan } from './scan.ts';

/** What traces saw, in lshaz's format, so that every command that reads a scan reads it. */
export function scanDocumentOf(findings: readonly Finding[], traces: readonly Trace[]): Scan['document'] {
  return {
    diagnostics: findings.map((finding) => {
      const { ruleId, title, severity, confidence, tier, file, line, column, mitigation, trace } = finding;
      return {
        ...{
          ruleID: ruleId,
          functionName: finding.functionName || undefined,
          mitigation,
          title,
          severity,
          confidence,
        },
        ...{
          evidenceTier: tier,
          location: { file, line, column },
          structuralEvidence: finding.evidence,
          trace,
        },
      };
    }),
    metadata: {
      tool: 'hazlab find',
      traces: traces.map(({ traffic: _, cpuSeconds: __, ...summary }) => summary),
    },
  };
}
