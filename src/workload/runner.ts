import type { Tree } from './compile.ts';
import { environmentOf, type Layout } from './layout/rounds.ts';
import type { ShellExit } from './shell.ts';
import type { Workload } from './workload.ts';
import type { RunOptions, Workspace } from './workspace.ts';

/** What watches a run: a trace's runtime, the sanitisers' probe, or a census of what it loads. */
export type Observer = Pick<RunOptions, 'preload' | 'preloadFirst' | 'env' | 'isWatched'>;

export interface Launch extends Observer {
  /** When it is called a hang. */
  seconds: number;
  /** With one, the run is kept to the chosen cores, and its heaps and stacks are moved. */
  layout?: Layout;
}

/** Runs a workload once. Every run starts here, whether it is timed, traced or sanitised. */
export function launch(
  workspace: Workspace,
  workload: Workload,
  tree: Tree,
  { layout, preload, preloadFirst, env, ...rest }: Launch,
): Promise<ShellExit> {
  // An observer of malloc must come before any allocator that the command itself preloads.
  const command = preloadFirst ? workload.run.replace(/\bLD_PRELOAD=/g, `$&${preloadFirst}:`) : workload.run;
  return workspace.run(tree, command, {
    ...rest,
    preloadFirst,
    timed: layout !== undefined,
    preload: [layout && workspace.tools.layout, preload].filter(Boolean).join(':'),
    env: { ...(layout && environmentOf(layout)), ...env },
  });
}
