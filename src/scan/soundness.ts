import * as z from 'zod';
import { Evidence } from '../finding/evidence.ts';
import type { Finding } from '../finding/finding.ts';
import { TraceSummary } from '../finding/traffic.ts';
import { anyCase, numeric } from '../input/lenient.ts';
import { describeIssue } from '../input/validate.ts';
import { clip, count, grouped } from '../text/words.ts';

/** Not a hazard: the scanner's way to say that headers were missing. */
export const PIPELINE_RULE = 'B001';

const Count = numeric(z.int().min(0)).nullish();
const Metadata = anyCase({
  totalTUs: Count,
  failedTUCount: Count,
  failedTUs: z.array(z.unknown()).nullish(),
  sourceFiles: z.array(z.string()).nullish(),
  executionSuccessful: z.boolean().nullish(),
  traces: z.array(TraceSummary).nullish(),
});

/** What the scanner says that it read, and why its findings may be incomplete. */
export function readMetadata(raw: unknown): { sourceFiles: string[]; unsound: string[] } {
  const parsed = Metadata.safeParse(raw ?? {});
  if (!parsed.success) {
    return { sourceFiles: [], unsound: [`its metadata is unreadable (${describeIssue(parsed.error, raw)})`] };
  }
  const { totalTUs, failedTUCount, failedTUs, sourceFiles, executionSuccessful, traces } = parsed.data;
  const failed = Math.max(failedTUCount ?? 0, failedTUs?.length ?? 0);
  const unsound: string[] = [];
  if (failed > 0) {
    const files = totalTUs ? `${grouped(failed)} of ${count(totalTUs, 'file')}` : count(failed, 'file');
    unsound.push(`the scanner failed to parse ${files}`);
  } else if (totalTUs === 0) unsound.push('the scanner parsed no files');
  else if (executionSuccessful === false) unsound.push('the scanner reports that its run failed');
  for (const { blindness } of traces ?? [])
    if (blindness) unsound.push(`the trace could not see contention (${blindness.replace(/\.$/, '')})`);
  return { sourceFiles: sourceFiles ?? [], unsound };
}

export function describePipelineFault(finding: Finding): string {
  const evidence = new Evidence(finding.evidence);
  const header = clip(evidence.text('missing_header') ?? 'a header', 120);
  const files = evidence.number('tu_count');
  return `the scanner could not find ${header}${files ? ` for ${count(files, 'file')}` : ''} (${PIPELINE_RULE})`;
}
