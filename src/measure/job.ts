import { Builder, type Limits } from '../workload/builder.ts';
import type { Workload } from '../workload/workload.ts';
import type { Workspace } from '../workload/workspace.ts';
import type { Session } from './session.ts';

/** One workload on this host, with the time that it may take. Each pipeline and each stage works on one. */
export interface Job {
  builder: Builder;
  limits: Limits;
  session: Session;
}

/** `withLines` is for a job whose builds may be profiled. */
export function jobFor(
  workspace: Workspace,
  workload: Workload,
  limits: Limits,
  session: Session,
  withLines = false,
): Job {
  const onBuild = (name: string): void => session.progress?.step?.(`${workload.name}: building ${name}`);
  const options = { runSeconds: Math.max(30, limits.budgetSeconds), deadline: limits.deadline, onBuild };
  return { builder: new Builder(workspace, workload, { ...options, withLines }), limits, session };
}

/** An equal share of the time that is left, for the first of `remaining` workloads. */
export function shareOf(limits: Limits, remaining: number): Limits {
  return { ...limits, deadline: performance.now() + (limits.deadline - performance.now()) / remaining };
}
