import type { Trace } from '../finding/traffic.ts';
import type { Job } from '../measure/job.ts';
import { Project } from '../source/project.ts';
import { traceWorkload } from '../trace/tracing.ts';
import { applyChanges } from '../workload/tree/changes.ts';
import { cloneTree } from '../workload/tree/copy.ts';
import { type Variant, WORKING_TREE } from '../workload/variant.ts';

/** Traces a variant, and names what it saw by that variant's own source. */
export async function find({ builder, session }: Job, variant: Variant = WORKING_TREE): Promise<Trace> {
  const { workspace, workload } = builder;
  let source = workspace.root;
  if (variant.changes.size > 0) {
    source = workspace.newPath('source');
    await cloneTree(workspace.source, source);
    applyChanges(source, variant.changes);
  }
  return traceWorkload(builder, await Project.open(source, workload.build), session, { variant });
}
