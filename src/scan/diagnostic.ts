import * as z from 'zod';
import { normaliseEvidence } from '../finding/evidence.ts';
import { type Finding, SEVERITIES, TIERS } from '../finding/finding.ts';
import { subjectOf } from '../finding/identity.ts';
import { Traffic } from '../finding/traffic.ts';
import { isRecord } from '../input/json.ts';
import { anyCase, numeric, word } from '../input/lenient.ts';
import { describeIssue } from '../input/validate.ts';

const Text = z.string().nullish();
const Confidence = numeric(z.number().min(0).max(1));

const Diagnostic = anyCase({
  ruleID: z
    .string()
    .trim()
    .regex(/^[\w.-]{1,32}$/, 'expected a rule such as FL002'),
  title: Text,
  severity: word(SEVERITIES),
  confidence: Confidence,
  originalConfidence: Confidence.optional(),
  evidenceTier: word(TIERS).nullish(),
  location: anyCase({
    file: z.string().trim().min(1).max(4096),
    line: numeric(z.int().min(0)),
    column: numeric(z.int()).optional().catch(undefined),
  }),
  functionName: Text,
  structuralEvidence: z
    .custom<string | Record<string, unknown>>(
      (value) => typeof value === 'string' || isRecord(value),
      'expected an object or "key=value; key=value"',
    )
    .nullish(),
  hardwareReasoning: Text.catch(null),
  mitigation: Text,
  escalations: z.union([z.array(z.string()), z.string().transform((one) => [one])]).nullish(),
  trace: Traffic.optional().catch(undefined),
});

/** One entry of a scan's `diagnostics` as a finding without its id, or what is wrong with it. */
export function readDiagnostic(raw: unknown, position: number): Finding | string {
  const parsed = Diagnostic.safeParse(raw);
  if (isRecord(raw) && typeof raw.unreadable === 'string') return raw.unreadable;
  if (!parsed.success) return describeIssue(parsed.error, raw);
  const { data } = parsed;
  const evidence = normaliseEvidence(data.structuralEvidence ?? {});
  const functionName = data.functionName?.trim() ?? '';
  return {
    hypothesisId: '',
    position,
    ruleId: data.ruleID.toUpperCase(),
    title: data.title ?? '',
    severity: data.severity,
    confidence: data.confidence,
    originalConfidence: data.originalConfidence,
    tier: data.evidenceTier ?? 'speculative',
    file: data.location.file,
    line: data.location.line,
    column: data.location.column,
    functionName,
    subject: subjectOf(evidence, functionName, data.location.file, data.hardwareReasoning ?? ''),
    evidence,
    mitigation: data.mitigation ?? '',
    escalations: data.escalations ?? [],
    ...(data.trace && { trace: data.trace }),
  };
}
