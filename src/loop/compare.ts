import type { Variant } from '../kinds/program/builder.ts';
import { Builder } from '../kinds/program/builder.ts';
import type { ProgramMeasurement } from '../kinds/program/measurement.ts';
import type { Workload } from '../kinds/program/workload.ts';
import type { Workspace } from '../kinds/program/workspace.ts';
import type { Arm } from '../measure/metric.ts';
import type { Session } from '../measure/session.ts';
import { measureExperiment } from './measure.ts';

/** What bounds the work on a workload. */
export interface Limits {
  budgetSeconds: number;
  /** The `performance.now()` by which everything must end. */
  deadline: number;
}

export function builderFor(
  workspace: Workspace,
  workload: Workload,
  { budgetSeconds, deadline }: Limits,
  session: Session,
): Builder {
  const onBuild = (name: string): void => session.progress?.step?.(`${workload.name}: building ${name}`);
  return new Builder(workspace, workload, { runSeconds: Math.max(30, budgetSeconds), deadline, onBuild });
}

/** Is the treatment slower than the control? `gateSize` is the number of workloads that are asked this together. */
export async function compareTrees(
  builder: Builder,
  trees: Record<Arm, Variant>,
  limits: Limits,
  gateSize: number,
  session: Session,
): Promise<ProgramMeasurement> {
  // The working tree is built first, since the other is built from it. Either way it is the new tree that is tested.
  await builder.test(await builder.build(trees.treatment));
  return measureExperiment(
    'program',
    { builder, ...trees, ...limits, gateSize, label: builder.workload.name },
    session,
  );
}
