import { groupBy } from '../base/collections.ts';
import type { Warn } from '../base/errors.ts';
import type { Scan } from '../scan/finding.ts';
import { parseScan } from '../scan/read.ts';
import type { TraceSummary } from '../scan/traffic.ts';
import type { Trace } from './tracing.ts';

const IGNORE: Warn = () => {};

/** Workloads' traces as one scan, the dearest finding first. Of a hazard that several show, the dearest sighting stays. */
export function scanOf(traces: readonly Trace[]): Scan {
  const all = traces
    .flatMap(({ diagnostics }) => diagnostics)
    .sort((a, b) => b.trace.estimatedSeconds - a.trace.estimatedSeconds);
  const distinct = groupBy(all, ({ ruleID, location, structuralEvidence: { symbol } }) =>
    JSON.stringify([ruleID, location, symbol]),
  );
  const summaries = traces.map(({ diagnostics: _, cpuSeconds: __, ...summary }): TraceSummary => summary);
  const document = {
    diagnostics: traces.length > 1 ? [...distinct.values()].map(([first]) => first) : all,
    metadata: { tool: 'hazlab find', traces: summaries },
  };
  return parseScan(JSON.stringify(document), 'the trace', IGNORE);
}
