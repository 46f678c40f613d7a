import * as z from 'zod';
import { sum } from '../base/collections.ts';
import { unlessThrown } from '../base/errors.ts';
import { anyCase, numeric } from '../input/lenient.ts';
import { describeIssue, validate } from '../input/validate.ts';

const Rule = anyCase({ id: z.string(), shortDescription: anyCase({ text: z.string().nullish() }).nullish() });
const Count = numeric(z.number()).optional();
const Invocation = anyCase({
  executionSuccessful: z.boolean().optional(),
  properties: anyCase({ totalTUs: Count, failedTUCount: Count }).optional(),
});
const Run = anyCase({
  tool: anyCase({ driver: anyCase({ version: z.string().optional(), rules: z.array(Rule).default([]) }) }),
  invocations: z.array(Invocation).default([]),
  results: z.array(z.unknown()),
});
const Log = anyCase({ runs: z.array(Run).min(1) });

const Any = z.unknown().optional();
const Name = z.string().optional();
const Location = anyCase({
  physicalLocation: anyCase({
    artifactLocation: anyCase({ uri: z.string().trim() }),
    region: anyCase({ startLine: Any, startColumn: Any }).optional(),
  }),
  logicalLocations: z.array(anyCase({ fullyQualifiedName: Name, name: Name })).optional(),
});
const Result = anyCase({
  ruleId: z.string(),
  level: z.string().default('warning'),
  message: anyCase({ text: Name }).optional(),
  locations: z.tuple([Location], z.unknown()),
  properties: anyCase({
    confidence: Any,
    evidenceTier: Any,
    structuralEvidence: Any,
    mitigation: Any,
    escalations: Any,
  }),
});

// The scanner writes both Medium and Informational as "note"; the higher of the two hides nothing.
const SEVERITY = new Map([
  ['error', 'Critical'],
  ['warning', 'High'],
  ['note', 'Medium'],
  ['none', 'Informational'],
]);

/** The scanner's SARIF in the shape of its JSON, so that one reader checks both. */
export function fromSarif(log: unknown, name: string): Record<string, unknown> {
  const { runs } = validate(Log, log, name, 'Pass the SARIF or JSON that lshaz wrote.');
  const invocations = runs.flatMap((run) => run.invocations);
  const totals = invocations.flatMap(({ properties }) => properties?.totalTUs ?? []);
  return {
    version: runs[0]?.tool.driver.version,
    schemaVersion: '1.0.0',
    metadata: {
      totalTUs: totals.length > 0 ? sum(totals) : undefined,
      failedTUCount: sum(invocations.map(({ properties }) => properties?.failedTUCount ?? 0)),
      executionSuccessful: invocations.every(({ executionSuccessful }) => executionSuccessful !== false),
    },
    diagnostics: runs.flatMap((run) => {
      const titles = new Map(run.tool.driver.rules.map((rule) => [rule.id, rule.shortDescription?.text]));
      return run.results.map((result) => toDiagnostic(result, titles));
    }),
  };
}

function toDiagnostic(raw: unknown, titles: Map<string, unknown>): unknown {
  const parsed = Result.safeParse(raw);
  if (!parsed.success) return { unreadable: describeIssue(parsed.error, raw) };
  const { ruleId, level, message, locations, properties } = parsed.data;
  const [{ physicalLocation, logicalLocations }] = locations;
  return {
    ruleID: ruleId,
    title: titles.get(ruleId),
    severity: SEVERITY.get(level.trim().toLowerCase()) ?? level,
    location: {
      file: pathOf(physicalLocation.artifactLocation.uri),
      line: physicalLocation.region?.startLine ?? 0,
      column: physicalLocation.region?.startColumn,
    },
    functionName: logicalLocations?.[0]?.fullyQualifiedName ?? logicalLocations?.[0]?.name ?? '',
    hardwareReasoning: message?.text,
    ...properties,
  };
}

// The scanner writes plain paths, in which "%20" means itself; only a real URI is decoded.
function pathOf(uri: string): string {
  if (!uri.startsWith('file://')) return uri;
  return unlessThrown(() => decodeURIComponent(new URL(uri).pathname)) ?? uri;
}
