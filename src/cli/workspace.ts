import { type MeasureOptions, type Session, withSession } from '../measure/session.ts';
import { followLinks } from '../os/files.ts';
import { sourceRoot, Workspace } from '../workload/workspace.ts';
import { progress, untilInterrupted } from './measuring.ts';

/** Takes the host and a private copy of the source, without hazlab's `output`, until the work ends or is interrupted. */
export function inWorkspace(
  { source, output, ...options }: MeasureOptions & { signal: AbortSignal; source: string; output?: string },
  work: (workspace: Workspace, session: Session) => Promise<void>,
): Promise<void> {
  const { signal } = options;
  const skipped = output === undefined || followLinks(output) === sourceRoot(source) ? [] : [output];
  return untilInterrupted(signal, () =>
    withSession({ ...options, progress: { ...progress, building() {} } }, (session) =>
      Workspace.open({ source, skipped, cores: session.preferences.cores, signal }, (workspace) =>
        work(workspace, session),
      ),
    ),
  );
}
