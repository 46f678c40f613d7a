import type { Trace } from '../finding/traffic.ts';
import { jobFor } from '../measure/job.ts';
import { afterWaiting } from '../measure/session.ts';
import { interruption } from '../os/process.ts';
import { find as findHazards } from '../pipeline/find.ts';
import { sightingsHtml, sightingsMarkdown, sightingsText, warningsOfTraces } from '../report/sightings.ts';
import { scanDocumentOf } from '../scan/write.ts';
import { findingsOfTraces } from '../trace/findings.ts';
import { sourceRoot } from '../workload/workspace.ts';
import { colour, type ExitStatus, emitJson, print, succeeds, warn } from './io.ts';
import { reportWriter } from './outputs.ts';
import { readSettings } from './settings.ts';
import { deadlineOf, type WorkloadOptions, workloadsRequired } from './workloads.ts';
import { inWorkspace } from './workspace.ts';

export async function find(options: WorkloadOptions & { output?: string }): Promise<ExitStatus> {
  const { source, cores, output } = options;
  const writeReports = reportWriter(options.report ?? [], {
    '.html': sightingsHtml,
    '.md': sightingsMarkdown,
  });
  const settings = await readSettings(options.config, sourceRoot(source));
  const workloads = workloadsRequired(options, settings, 'trace');
  const limits = { budgetSeconds: settings['workload-budget'], deadline: deadlineOf(options) };
  const signal = interruption();
  const traces: Trace[] = [];
  await inWorkspace({ source, cores, signal }, async (workspace, session) => {
    for (const workload of workloads) {
      const job = jobFor(workspace, workload, afterWaiting(limits, session), session);
      await succeeds(async () => traces.push(await findHazards(job)));
    }
  });
  if (traces.length === 0) return 2;

  const findings = findingsOfTraces(traces);
  const isPiped = options.json || output === '-';
  if (isPiped) for (const text of warningsOfTraces(traces)) warn(text);
  else print(sightingsText({ findings, traces }, colour));
  const saved =
    !(isPiped || output) || (await succeeds(() => emitJson(scanDocumentOf(findings, traces), output)));
  const written = await writeReports({ findings, traces });
  return saved && written && traces.length === workloads.length ? 0 : 2;
}
