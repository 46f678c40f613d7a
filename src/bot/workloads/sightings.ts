import * as z from 'zod';
import { sum } from '../../base/collections.ts';
import type { Finding } from '../../finding/finding.ts';
import { joinFindings } from '../../finding/joining.ts';
import { Trace } from '../../finding/traffic.ts';
import { parseRules, select } from '../../models/hypothesis.ts';
import { warningsOfTraces } from '../../report/sightings.ts';
import type { Project } from '../../source/project.ts';
import { findingsOfTraces } from '../../trace/findings.ts';
import type { WorkloadShard } from './shards.ts';
import type { Tracing } from './state.ts';

// From what a runner says that it saw, to the findings of a pull request. The runner and the merge job both take this
// way, so the runner's own words for a finding, and its own patch, never reach the pull request.

export const Traces = z.object({
  head: Trace.optional(),
  /** Absent if the head showed nothing, or the merge base could not be traced. */
  base: Trace.optional(),
  /** Why one of them is missing. */
  trouble: z.string().max(2000).optional(),
});
export type Traces = z.infer<typeof Traces>;

/** Counts of contention differ between runs of one program, but seldom by this factor. */
const WORSE = 2;
/** Folded rows of what was there already. */
const MOST_OLD = 20;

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

/** The findings to try: the scan's, and what the traces show that the pull request brought in. */
export function findingsToTry(
  project: Project,
  scanned: readonly Finding[],
  traces: Traces | undefined,
  selection: WorkloadShard['find'],
): { findings: readonly Finding[]; tracing?: Omit<Tracing, 'workload' | 'runner'> } {
  if (!traces || !selection) return { findings: scanned };
  const { head, base, trouble } = traces;
  const seen = select(findingsOfTraces(head ? [head] : []), {
    ...selection,
    rules: parseRules(selection.rule),
  }).filter(({ file }) => project.files.has(file));
  const before = findingsOfTraces(base ? [base] : []);
  const joined = joinFindings(scanned, seen);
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
    findings: joined.filter((each) => !old.includes(each)),
    tracing: {
      ages,
      old: old.slice(0, MOST_OLD).map(({ title, file, line }) => ({ title, file, line })),
      warnings,
    },
  };
}
