import * as z from 'zod';
import { unique } from '../base/collections.ts';
import { attempt, UserError } from '../base/errors.ts';
import type { WorkloadDelivery } from '../bot/workloads/deliveries.ts';
import { digestOfFixes, repairsFor, WorkloadShard } from '../bot/workloads/shards.ts';
import { PortableFinding, workloadId } from '../bot/workloads/state.ts';
import type { Event } from '../github/event.ts';
import { unpack } from '../input/packed.ts';
import { validate } from '../input/validate.ts';
import { WORKING_TREE } from '../kinds/program/builder.ts';
import { changesToCommit } from '../kinds/program/tree/git.ts';
import { Workspace } from '../kinds/program/workspace.ts';
import { builderFor, compareTrees } from '../loop/compare.ts';
import { investigate } from '../loop/program/investigate.ts';
import { fixesFor } from '../loop/program/repairs.ts';
import { surveyWorkload } from '../loop/program/survey.ts';
import { shareOf } from '../loop/program/verify.ts';
import type { Session } from '../measure/session.ts';
import { withSession } from '../measure/session.ts';
import { interruption } from '../os/process.ts';
import { clip, count } from '../text/words.ts';
import { mergeBaseIn } from './checkout.ts';
import { Courier, LOG_PROGRESS } from './courier.ts';
import { refusingPointers } from './lfs.ts';
import { shardInput } from './matrix.ts';
import { input, isDryRun, say } from './step.ts';

/** What the runner gives a step, tokens and the files of workflow commands among it. The runner ends a job's strays by the one that stays. */
const THE_JOBS_OWN = /^(ACTIONS_|INPUT_|GITHUB_|STATE_|GH_\w*TOKEN|RUNNER_(?!TRACKING_ID))/;

/** Builds and runs a pull request's code on the self-hosted runner. It is given no token, and logs that code's words only as text. */
export async function workload(event: Event): Promise<void> {
  const name = 'The input shard';
  const remedy = "Pass the plan job's workload matrix, with one release of hazlab in both jobs.";
  const shard = shardInput(WorkloadShard, remedy);
  const findings = validate(z.array(PortableFinding), unpack(shard.findings, name), name, remedy);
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
    for (const [index, { workload: each, part, parts }] of shard.tasks.entries()) {
      const limits = shareOf({ budgetSeconds: shard.budget, deadline: end }, shard.tasks.length - index);
      const builder = builderFor(workspace, each, limits, session);
      const deliver = (what: string, content: Partial<WorkloadDelivery>): Promise<void> =>
        courier.deliver(`${workloadId(each.name)}-${part}-${what}`, {
          request: shard.request,
          runner: shard.runner,
          workload: each.name,
          ...content,
        });
      const step = async (what: string, measure: () => Promise<Partial<WorkloadDelivery>>): Promise<void> => {
        let words = '';
        const content = await attempt(
          () => refusingPointers(workspace, each, control.changes, measure),
          (message) => {
            words = clip(message.replace(WORKING_TREE.name, 'the head'), 8000);
          },
        );
        for (const line of words ? words.split('\n') : []) say(line);
        failures += Number(!content);
        await deliver(what, content ?? { failure: words });
      };
      if (part === 0)
        await step('comparison', async () => ({
          comparison: await compareTrees(
            builder,
            { treatment: WORKING_TREE, control },
            limits,
            shard.gateSize,
            session,
          ),
        }));
      if (findings.length === 0) continue;
      await step('search', async () => {
        const repairs = await repairsFor(workspace.root, findings, each);
        // A subject's fixes are rivals, so they stay on one machine.
        const subjects = unique(repairs.fixes.map(({ subject }) => subject));
        const asked = repairs.findings.filter(
          (finding) =>
            Math.max(0, subjects.indexOf(fixesFor(repairs, finding)[0]?.subject ?? '')) % parts === part,
        );
        const { project, scan } = repairs;
        const survey = await surveyWorkload(
          builder,
          { project, scan, findings: asked, ownFiles: [] },
          session,
        );
        const investigation = { survey, repairs, asked, gateSize: shard.gateSize * parts };
        return {
          search: {
            transcript: await investigate(builder, investigation, limits, session),
            fixes: digestOfFixes(repairs),
          },
        };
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
