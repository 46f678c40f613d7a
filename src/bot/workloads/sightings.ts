import * as z from 'zod';
import { sum } from '../../base/collections.ts';
import { locator } from '../../fixes/write.ts';
import { parseRules, select } from '../../kinds/model/hypothesis.ts';
import { type Repairs, repairsOf } from '../../loop/program/repairs.ts';
import { warningsOfTraces } from '../../report/sightings.ts';
import type { Finding, Scan } from '../../scan/finding.ts';
import { TraceSummary, Traffic } from '../../scan/traffic.ts';
import type { Project } from '../../source/project.ts';
import { diagnosticOf } from '../../trace/diagnostics.ts';
import { joinFindings } from '../../trace/joining.ts';
import { scanOf } from '../../trace/scan.ts';
import type { Trace } from '../../trace/tracing.ts';
import type { WorkloadShard } from './shards.ts';
import type { Tracing } from './state.ts';

// From what a runner says that it saw, to the findings of a pull request. The runner and the merge job both take this
// way, so the runner's own words for a finding, and its own patch, never reach the pull request.

/** A trace as counts and places alone. */
const Sightings = TraceSummary.extend({
  cpuSeconds: z.number().min(0),
  traffic: z.array(Traffic.required({ subject: true })).max(200),
});
type Sightings = z.infer<typeof Sightings>;

export const Traces = z.object({
  head: Sightings.optional(),
  /** Absent if the head showed nothing, or the merge base could not be traced. */
  base: Sightings.optional(),
  /** Why one of them is missing. */
  trouble: z.string().max(2000).optional(),
});
export type Traces = z.infer<typeof Traces>;

/** Counts of contention differ between runs of one program, but seldom by this factor. */
const WORSE = 2;
/** Folded rows of what was there already. */
const MOST_OLD = 20;

export function sightingsOf({ diagnostics, ...summary }: Trace): Sightings {
  return Sightings.parse({ ...summary, traffic: diagnostics.map(({ trace }) => trace) });
}

function findingsIn(sightings: Sightings | undefined): Finding[] {
  if (!sightings) return [];
  const { traffic, ...summary } = sightings;
  const diagnostics = traffic.map((each) => diagnosticOf(each, summary.cpuSeconds));
  return scanOf([{ ...summary, diagnostics }]).findings;
}

/** Lines move and files are renamed, so a hazard is known by its name or by the text of a line that causes it. */
function isSameHazard(a: Finding, b: Finding): boolean {
  const sharesLine = (a.trace?.sites ?? []).some((site) =>
    b.trace?.sites.some(({ text, function: name }) => text && text === site.text && name === site.function),
  );
  return (
    a.ruleId === b.ruleId && (a.hypothesisId === b.hypothesisId || a.subject === b.subject || sharesLine)
  );
}

/** A trace that could not see contention shows what the merge base has, but not what it lacks. */
function ageOf(
  finding: Finding,
  base: readonly Finding[],
  isSound: boolean,
): Tracing['ages'][string] | 'old' {
  const before = base.filter((each) => isSameHazard(finding, each));
  if (!isSound) return before.length > 0 ? 'old' : 'unknown';
  if (before.length === 0) return 'new';
  return (finding.trace?.count ?? 0) > WORSE * sum(before.map(({ trace }) => trace?.count ?? 0))
    ? 'worse'
    : 'old';
}

/** The findings to try, with their fixes: the scan's, and what the traces show that the pull request brought in. */
export function repairsFor(
  project: Project,
  scan: Scan,
  traces: Traces | undefined,
  selection: WorkloadShard['find'],
): { repairs: Repairs; tracing?: Omit<Tracing, 'workload' | 'runner'> } {
  if (!traces || !selection) return { repairs: repairsOf(project, scan, scan.findings) };
  const { head, base, trouble } = traces;
  const seen = select(findingsIn(head), { ...selection, rules: parseRules(selection.rule) }).filter(
    ({ file }) => project.files.has(file),
  );
  const before = findingsIn(base);
  const locate = locator(project, scan);
  const joined = joinFindings(scan.findings, seen, (each) => locate(each)?.file.path);
  const ages: Tracing['ages'] = {};
  const old: Finding[] = [];
  for (const finding of joined.filter(({ origin }) => origin === 'trace')) {
    const age = ageOf(finding, before, base !== undefined && !base.blindness);
    if (age === 'old') old.push(finding);
    else ages[finding.hypothesisId] = age;
  }
  const warnings = [
    ...warningsOfTraces(head ? [head] : []),
    ...(trouble ? [trouble] : []),
    ...(Object.values(ages).includes('unknown')
      ? [
          'The merge base has no sound trace, so these findings may have been there already. None trips the gate.',
        ]
      : []),
  ];
  return {
    repairs: repairsOf(
      project,
      scan,
      joined.filter((each) => !old.includes(each)),
    ),
    tracing: {
      ages,
      old: old.slice(0, MOST_OLD).map(({ title, file, line }) => ({ title, file, line })),
      warnings,
    },
  };
}
