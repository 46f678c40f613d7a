import { groupBy } from '../../base/collections.ts';
import { attempt } from '../../base/errors.ts';
import { changedFiles } from '../../github/pulls.ts';
import type { ProgramAnswer } from '../../kinds/program/answer.ts';
import { hasConfirmedPatch } from '../../kinds/program/answer.ts';
import { compareArms } from '../../kinds/program/comparison.ts';
import { conclude } from '../../loop/program/verify.ts';
import { isSameAssignment } from '../../loop/queue.ts';
import { workloadsOf } from '../../settings/config.ts';
import type { Observation } from '../../store/observation.ts';
import type { Bot } from '../bot.ts';
import { addBundles, extendStore, readPull, readStore, writePull } from '../files.ts';
import type { Ending } from '../merging.ts';
import type { PullState, Request } from '../state.ts';
import { withTicket } from '../state.ts';
import type { WorkloadDelivery } from './deliveries.ts';
import { digestOfFixes, repairsFor } from './shards.ts';
import type { WorkloadState } from './state.ts';
import { workloadId } from './state.ts';
import { suggestionOf } from './suggestions.ts';

/** What a run of workloads comes to, once it has been judged here. */
interface Judged extends Pick<WorkloadState, 'comparisons' | 'failures' | 'suggestions'> {
  answers: ProgramAnswer[];
  observations: Observation[];
  bundles: Record<string, string | Buffer>;
}

/** Judges the raw pairs, and writes the patches anew from the request's findings and the checkout of the head at `root`. */
async function judgeDeliveries(
  bot: Bot,
  request: Request,
  deliveries: readonly WorkloadDelivery[],
  root: string,
): Promise<Judged> {
  const judged: Judged = {
    comparisons: [],
    failures: [],
    suggestions: [],
    answers: [],
    observations: [],
    bundles: {},
  };
  let patches: Map<string, string | undefined> | undefined;
  for (const { workload: name, runner, comparison, search, failure } of deliveries) {
    const workload = workloadsOf(bot.config).find((each) => each.name === name);
    if (comparison) judged.comparisons.push(...compareArms(comparison).map((each) => ({ ...each, runner })));
    if (failure) judged.failures.push({ workload: name, runner, words: failure });
    if (!search || !workload || !request.pull) continue;
    const repairs = await repairsFor(root, request.workloads?.findings ?? [], workload);
    if (digestOfFixes(repairs) !== search.fixes) {
      judged.failures.push({
        workload: name,
        runner,
        words:
          "The fixes that were timed are not those that the head's source gives, so their verdicts are not used. Check the merge job's checkout.",
      });
      continue;
    }
    const { answers, observations, bundles } = conclude(search.transcript, workload, repairs, runner);
    judged.answers.push(...answers);
    judged.observations.push(...observations);
    Object.assign(judged.bundles, bundles);
    for (const [{ fixIds }] of groupBy(answers.filter(hasConfirmedPatch), (answer) =>
      answer.fixIds.join(),
    ).values()) {
      patches ??= await patchesOf(bot, request.pull.number);
      judged.suggestions.push(...[suggestionOf(fixIds, repairs, patches) ?? []].flat());
    }
  }
  return judged;
}

/** Without the diff nothing becomes a suggestion, and the comment still has the patch. */
async function patchesOf(bot: Bot, number: number): Promise<Map<string, string | undefined>> {
  const change = await attempt(() => changedFiles(bot.client, { number }), bot.warn);
  return new Map(change?.files.map(({ path, patch }) => [path, patch]));
}

/** Adds a run's program verdicts to the store and the pull request, in one commit. Undefined if its head has moved on. */
export async function mergeWorkloads(
  bot: Bot,
  request: Request,
  deliveries: readonly WorkloadDelivery[],
  ending: Ending,
  root: string,
): Promise<PullState | undefined> {
  const judged = await judgeDeliveries(bot, request, deliveries, root);
  const isKept = (each: { workload: string; runner: string }): boolean =>
    !deliveries.some(({ workload, runner }) => workload === each.workload && runner === each.runner);
  return bot.branch.update(`Merge the workloads of request ${request.id}`, async (draft) => {
    // An unreadable store must not cost the pull request its verdicts.
    await attempt(async () => extendStore(bot, draft, await readStore(draft), judged.observations), bot.warn);
    const before = request.pull ? await readPull(draft, request.pull.number) : undefined;
    if (!before?.workloads || !before.tickets.some(({ id }) => id === request.id)) return undefined;
    const { comparisons, failures, suggestions } = before.workloads;
    const state = {
      ...withTicket(before, request.id, { ...ending, runUrl: bot.runUrl }),
      program: [...(before.program ?? []).filter(isKept), ...judged.answers],
      workloads: {
        ...before.workloads,
        comparisons: [...comparisons.filter(isKept), ...judged.comparisons],
        failures: [...failures.filter(isKept), ...judged.failures],
        suggestions: [
          ...groupBy([...judged.suggestions, ...suggestions], ({ fixIds }) => fixIds.join()).values(),
        ].map(([first]) => first),
      },
    };
    addBundles(draft, state.number, judged.bundles);
    writePull(draft, state, bot.links);
    return state;
  });
}

/** How such a run ended. A workload that failed has said so itself. */
export function endingOfWorkloads(
  { jobs }: Request,
  deliveries: readonly WorkloadDelivery[],
  conclusion: string,
  outage?: string,
): Ending {
  const isWhole = jobs.every((job) =>
    deliveries.some(({ runner, workload }) =>
      isSameAssignment(job, { runner, experimentId: workloadId(workload) }),
    ),
  );
  if (conclusion === 'cancelled')
    return {
      status: 'cancelled',
      trouble: 'The run of the workloads was cancelled. What it had measured is kept.',
    };
  if (isWhole && !outage && (conclusion === 'success' || deliveries.some(({ failure }) => failure)))
    return { status: 'finished', trouble: null };
  return {
    status: 'failed',
    trouble: `The run ended before every workload had reported. ${outage ?? ''}`.trim(),
  };
}
