import { UserError } from '../base/errors.ts';
import { WorkloadRun } from '../bot/workloads/running.ts';
import { WorkloadShard } from '../bot/workloads/shards.ts';
import { workloadId } from '../bot/workloads/state.ts';
import type { Event } from '../github/event.ts';
import { shareOf } from '../measure/job.ts';
import { type Session, withSession } from '../measure/session.ts';
import { interruption } from '../os/process.ts';
import { count } from '../text/words.ts';
import { changesToCommit } from '../workload/tree/git.ts';
import { Workspace } from '../workload/workspace.ts';
import { mergeBaseIn } from './checkout.ts';
import { Courier, LOG_PROGRESS } from './courier.ts';
import { shardInput } from './matrix.ts';
import { input, isDryRun, say } from './step.ts';

/** What the runner gives a step, tokens and the files of workflow commands among it. The runner ends a job's strays by the one that stays. */
const THE_JOBS_OWN = /^(ACTIONS_|INPUT_|GITHUB_|STATE_|GH_\w*TOKEN|RUNNER_(?!TRACKING_ID))/;

/** Builds and runs a pull request's code on the self-hosted runner. It is given no token, and logs that code's words only as text. */
export async function workload(event: Event): Promise<void> {
  const shard = shardInput(
    WorkloadShard,
    "Pass the plan job's workload matrix, with one release of hazlab in both jobs.",
  );
  if (isDryRun()) return say(`This is a dry run: ${count(shard.tasks.length, 'workload')} would be run.`);
  const source = process.env.GITHUB_WORKSPACE ?? '.';
  const mergeBase = await mergeBaseIn(source, shard);
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([variable]) => !THE_JOBS_OWN.test(variable)),
  );
  const [signal, courier] = [interruption(), new Courier(shard, event.runAttempt)];
  let failures = 0;

  const work = async (workspace: Workspace, session: Session): Promise<void> => {
    const end = performance.now() + 1000 * shard.timeBudget;
    const control = {
      name: 'the merge base',
      changes: await changesToCommit(workspace.root, mergeBase, workspace.scratch),
    };
    for (const [index, task] of shard.tasks.entries()) {
      const limits = shareOf({ budgetSeconds: shard.budget, deadline: end }, shard.tasks.length - index);
      const { name } = task.workload;
      const envelope = { request: shard.request, runner: shard.runner, workload: name };
      const bench = { shard, workspace, session, mergeBase: control, base: mergeBase };
      await new WorkloadRun(bench, task, limits).run((step, content) => {
        for (const line of content.failure?.split('\n') ?? []) say(line);
        failures += Number(content.failure !== undefined);
        return courier.deliver(`${workloadId(name)}-${task.part}-${step}`, { ...envelope, ...content });
      });
    }
  };
  try {
    await withSession({ cores: input('cores'), signal, progress: LOG_PROGRESS }, (session) =>
      Workspace.open({ source, env, cores: session.preferences.cores, signal }, (workspace) =>
        work(workspace, session),
      ),
    );
  } catch (error) {
    throw signal.aborted ? new UserError('The job was cancelled. What it measured is kept.') : error;
  }
  if (failures > 0)
    throw new UserError(
      "A workload failed to build, pass its test or run. Its last lines are above, and in hazlab's comment.",
    );
}
