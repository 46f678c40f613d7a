import type { SiteCounts } from '../finding/counts.ts';
import type { Finding } from '../finding/finding.ts';
import { isSighting, joinFindings } from '../finding/joining.ts';
import type { Trace } from '../finding/traffic.ts';
import { locate } from '../fix/write.ts';
import type { Job } from '../measure/job.ts';
import type { Session } from '../measure/session.ts';
import type { Project } from '../source/project.ts';
import { countsInLedger, countsOfTraffic, uncounted } from '../trace/counting/counts.ts';
import { Coverage } from '../trace/counting/coverage.ts';
import { findingsOfTraces } from '../trace/findings.ts';
import { Ledger } from '../trace/ledger.ts';
import { traceWorkload } from '../trace/tracing.ts';
import type { Builder } from '../workload/builder.ts';
import { type Inputs, inputsOf } from '../workload/inputs.ts';
import { readMetrics } from '../workload/metrics/read.ts';
import { WORKING_TREE } from '../workload/variant.ts';
import { WorkloadFailure } from '../workload/workload.ts';

export interface SurveyTask {
  project: Project;
  /** A scan's findings that need an answer. */
  findings: readonly Finding[];
  /** Chooses among the trace's own findings. Without it they are not added. */
  find?: (finding: Finding) => boolean;
  /** hazlab's own inputs and outputs, which are no part of the program. */
  ownFiles: readonly string[];
  /** Whether a trace that fails is only noted, even where it leaves nothing to measure. */
  isTraceOptional?: boolean;
}

/** What is known of a workload before any fix is tried. */
export interface Survey {
  startedAt: string;
  /** The same, as a `performance.now()`. */
  started: number;
  findings: Finding[];
  /** By hypothesis id. */
  counts: Record<string, SiteCounts>;
  /** Present if its findings were asked for. */
  trace?: Trace;
  /** Why there is no trace. */
  failure?: string;
  inputs?: Inputs;
}

/** Builds the workload, sees that it works, and traces it. Without a trace, a scan's fixes can still be measured. */
export async function surveyWorkload({ builder, session }: Job, task: SurveyTask): Promise<Survey> {
  const { project, find } = task;
  const start = { startedAt: new Date().toISOString(), started: performance.now() };
  const origin = await builder.build(WORKING_TREE);
  readMetrics(origin.trial, builder.workload, origin.name);
  // A test that fails without any fix would get every fix dropped.
  await builder.test(origin);
  const inputs = await inputsOf(builder, task.ownFiles);
  const traced = await traceFor(builder, task, session);
  if (traced instanceof WorkloadFailure) {
    if (task.findings.length === 0 && !task.isTraceOptional) throw traced;
    const why = uncounted(
      traced.message
        .replace(/\.?(?: It printed:)?\n.*|\.$/s, '')
        .replace(/^./, (first) => first.toLowerCase()),
    );
    const counts = Object.fromEntries(task.findings.map(({ hypothesisId }) => [hypothesisId, why]));
    return { ...start, inputs, findings: [...task.findings], counts, failure: traced.message };
  }
  const { trace, ledger } = traced;
  const sightings = findingsOfTraces([trace]);
  const coverage = ledger && new Coverage(ledger, project);
  const { seconds } = origin.trial;
  const countsOf = (finding: Finding): SiteCounts => {
    const located = locate(project, finding);
    if (!located) return uncounted('its file is not under the root');
    const own = task.findings.find(({ hypothesisId }) => hypothesisId === finding.hypothesisId);
    const sighting = sightings.find((each) => isSighting(each, finding))?.trace;
    const seen = sighting && countsOfTraffic(sighting, seconds);
    if (!own || own.trace || !coverage) return seen ?? uncounted('this run did not show it');
    const counted = countsInLedger(finding.ruleId, located, coverage, seconds);
    // A sighting is the better estimate, and shows that it runs and is shared.
    return seen
      ? {
          ...seen,
          ...(counted.count && { count: counted.count, threads: counted.threads, unit: counted.unit }),
        }
      : counted;
  };
  const findings = find ? joinFindings(task.findings, sightings.filter(find)) : [...task.findings];
  const counts = Object.fromEntries(findings.map((finding) => [finding.hypothesisId, countsOf(finding)]));
  return { ...start, inputs, findings, counts, trace: find ? trace : undefined };
}

/** Only a scanner's findings need a ledger. Marking each function's entry breaks some builds, which then do without. */
async function traceFor(
  builder: Builder,
  { project, findings }: Pick<SurveyTask, 'project' | 'findings'>,
  session: Session,
  seesCalls = true,
): Promise<{ trace: Trace; ledger?: Ledger } | WorkloadFailure> {
  const ledger = findings.some(({ trace }) => !trace) ? new Ledger(seesCalls) : undefined;
  try {
    return { trace: await traceWorkload(builder, project, session, { ledger }), ledger };
  } catch (error) {
    if (!(error instanceof WorkloadFailure)) throw error;
    const mayHelp = ledger?.seesCalls && error.step === 'build' && !error.exit?.timedOut;
    return mayHelp ? traceFor(builder, { project, findings }, session, false) : error;
  }
}
